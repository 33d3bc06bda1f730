import { type LeafKind, type Type, integerRange, isIntegerKind } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { cycled, times } from "../dice.js";
import { leafEdges, longLengths } from "../edges.js";

const known = new Map<string, readonly Value[]>();

function remembered(key: string, make: () => Value[]): readonly Value[] {
  const values = known.get(key) ?? make();
  known.set(key, values);
  return values;
}

/** A long list of scalars. It is the same object in every trial, so that it is made and encoded once. */
export function scalarList(kind: LeafKind, length: number): Value {
  const edges = leafEdges(kind);
  // The second term lengthens the period, so that the list does not repeat at a power of two.
  const item = (at: number): Value => cycled(edges, at + Math.floor(at / 61));
  return cycled(
    remembered(`list ${kind} ${length}`, () => [{ kind: "list", items: times(length, item) }]),
    0,
  );
}

/** Distinct keys for a long map: as many as the longest needs, or as the type has, or none. */
export function manyKeys({ kind }: Type): readonly Value[] {
  const most = Math.max(...longLengths);
  return remembered(`keys ${kind}`, () => {
    if (kind === "string") return times(most, (at) => ({ kind, value: `k${at}` }));
    if (kind === "bytes") return times(most, (at) => ({ kind, value: Uint8Array.of(at >> 8, at & 0xff) }));
    if (!isIntegerKind(kind)) return [];
    const { min, max } = integerRange(kind);
    const start = min < 0n ? -128n : 0n;
    return times(Math.min(most, Number(max - min) + 1), (at) => ({ kind: "integer", value: start + BigInt(at) }));
  });
}

/** Keys that a language's own map may merge, inherit or reorder. Each group shares a map. */
export const awkwardKeys: readonly (readonly Value[])[] = [
  ["", "__proto__", "constructor", "toString"],
  ["\u00e9", "e\u0301"],
  ["a", "A", "a\0", "1", "01"],
].map((group) => group.map((value) => ({ kind: "string", value })));
