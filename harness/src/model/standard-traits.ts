import { isDeepStrictEqual } from "node:util";
import type { Interface, Signature, StandardTrait } from "./interface.js";
import { stems } from "./neutral-names.js";

type Owner = NonNullable<Signature["owner"]>;

/**
 * What a script sees of a trait. `Display` gives the text of its receiver. The others take a second value, and say
 * whether the two are equal, whether their hashes are, and whether the receiver is less.
 */
export function traitShape(trait: StandardTrait, { kind, object }: Owner): Pick<Signature, "params" | "returns"> {
  if (trait === "Display") return { params: [], returns: { kind: "string" } };
  const other = { name: `${stems.local.parameter}0`, type: { kind: kind ?? "object", name: object } } as const;
  return { params: [other], returns: { kind: "bool" } };
}

/** Whether the signature is as its trait has it. */
export function hasTraitShape({ standard, owner, params, returns, throws, async }: Signature): boolean {
  if (standard === undefined || owner?.role !== "method" || throws || async) return false;
  return isDeepStrictEqual({ params, returns }, traitShape(standard, owner));
}

/** The signatures that stand for the traits of one type. */
export function traitsOfType({ signatures }: Interface, name: string): Partial<Record<StandardTrait, Signature>> {
  const own = signatures.filter(({ owner }) => owner?.object === name);
  return Object.fromEntries(own.flatMap((each) => (each.standard ? [[each.standard, each]] : [])));
}
