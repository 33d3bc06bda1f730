import type { Kind, Trigger } from "../../../model/cause.js";
import { type Interface, type Variant, unnamed } from "../../../model/interface.js";
import type { Place } from "../../../model/place.js";
import type { NamePosition } from "../../../model/trial.js";
import { shapes } from "../../cause-kit.js";

/** A call that goes astray, or reads past its data, does whatever the memory at hand leads to. */
export const inCall: Kind = ({ stage, check }) => stage === "inspect" && /^(value|ownership|safety)$/.test(check);

/** A variant or an error code with such a number. It gets the lowest positive one that is free. */
export function discriminants(test: (value: number) => boolean): Trigger {
  const renumbered = <T extends Variant>(variants: readonly T[]): T[] => {
    const taken = new Set(variants.map(({ value }) => value));
    let free = 0;
    return variants.map((variant) => {
      if (!test(variant.value)) return variant;
      while (taken.has(++free));
      return { ...variant, value: free };
    });
  };
  return shapes((api) => {
    const all = [...api.enums.flatMap(({ variants }) => variants), ...api.errors.flatMap(({ codes }) => codes)];
    if (!all.some(({ value }) => test(value))) return undefined;
    return {
      ...api,
      enums: api.enums.map((each) => ({ ...each, variants: renumbered(each.variants) })),
      errors: api.errors.map((each) => ({ ...each, codes: renumbered(each.codes) })),
    };
  });
}

/** An item of a slice that the consumer reads. */
export function isReadFromSlice({ direction, slots }: Place): boolean {
  return direction === "from-rust" && slots.at(-1) === "list";
}

/** The name that the macros hand to the backends. */
export function recordedName(name: string, position: NamePosition): string {
  if (position !== "parameter") return name;
  return name === unnamed ? "ignored" : name.replace(/^_/, "");
}

/** Whether the backends write a type of this name. A custom type is transparent, and a callback's name is only a stem. */
export function isWrittenType(api: Interface, name: string): boolean {
  return [...api.records, ...api.enums, ...api.errors, ...api.objects].some((each) => each.name === name);
}
