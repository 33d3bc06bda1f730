import type { Slot, TypeClass } from "../model/capabilities.js";
import { integerKinds } from "../model/type.js";

const containers: readonly TypeClass[] = ["optional", "list", "map", "record", "data-enum", "array", "iterator", "set"];

/** Classes of type that generators tend to handle by the same code, the narrowest first. */
const families: Readonly<Record<string, readonly TypeClass[]>> = {
  integer: [...integerKinds, "usize"],
  float: ["f32", "f64"],
  scalar: [...integerKinds, "usize", "f32", "f64", "bool", "enum"],
  container: containers,
  buffer: [...containers, "string", "bytes"],
};

const outerSlots: readonly Slot[] = ["param", "result", "callback-param", "callback-result", "custom", "box"];

/** Stands for every slot that is inside a container or an error. */
export const anyContainer = "a container";

export function isFamily(what: string): boolean {
  return Object.hasOwn(families, what);
}

/** The class itself, and then its families. */
function kindredOf(what: string): string[] {
  const members: readonly string[] = isFamily(what) ? (families[what] ?? []) : [what];
  const wider = Object.entries(families).filter(([, all]) => members.every((each) => all.some((one) => one === each)));
  return [...new Set([what, ...wider.map(([name]) => name)])];
}

/** A trait about a type, in its parts: `from-rust u8`, `has u8` or `u8 in list`. */
export function typeTrait(trait: string): { what: string; way?: string; slot?: string } | undefined {
  const [, way, going] = /^(has|to-rust|from-rust) ([\w-]+)$/.exec(trait) ?? [];
  if (going !== undefined) return { what: going, way };
  const [, held, slot] = /^([\w-]+) in ([\w -]+)$/.exec(trait) ?? [];
  return held === undefined ? undefined : { what: held, slot };
}

const implications = new Map<string, readonly string[]>();

/** The trait, and the more general ones that it implies: `u8 in list` gives `integer in a container`. */
export function impliedBy(trait: string): readonly string[] {
  const parts = implications.has(trait) ? undefined : typeTrait(trait);
  if (parts) {
    const { what, way, slot } = parts;
    const slots = outerSlots.some((each) => each === slot) ? [slot] : [slot, anyContainer];
    const forms = (each: string): string[] => (way ? [`${way} ${each}`] : slots.map((where) => `${each} in ${where}`));
    implications.set(trait, [...new Set(kindredOf(what).flatMap(forms))]);
  }
  return implications.get(trait) ?? [trait];
}

export function withImplied(traits: Iterable<string>): Set<string> {
  return new Set([...traits].flatMap(impliedBy));
}

/** Without the traits that others of them imply. */
export function withoutImplied(traits: readonly string[]): string[] {
  return traits.filter((trait) => !traits.some((other) => other !== trait && impliedBy(other).includes(trait))).sort();
}
