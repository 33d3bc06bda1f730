import { type Type, isLeaf } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { type Dice, cycled, times } from "../dice.js";
import { longLengths } from "../edges.js";
import type { Facts } from "./facts.js";
import type { HugeBudget } from "./huge.js";
import { identityOf } from "./key.js";
import { awkwardKeys, manyKeys, scalarList } from "./long.js";
import type { Drawing, Source } from "./scene.js";

/** What the sources of a trial share. */
export interface Stock {
  readonly dice: Dice;
  readonly facts: Facts;
  readonly huge: HugeBudget;
  /** Where a new place begins among the edges of its kind: one later than the last, so that siblings differ. */
  start(kind: string): number;
}

const spareSerials = 400;

export function exhausted({ fuel, scene }: Drawing): boolean {
  return fuel <= 0 || scene.serialsLeft < spareSerials;
}

export function optionalSource(stock: Stock, type: Type, inner: Source): Source {
  const inhabited = stock.facts.heightOf(type) < Infinity;
  const turn = stock.start("optional") % 4;
  let met = 0;
  // Absent early, and then seldom, to leave room for the edges of what is inside.
  const absent = (at: number): boolean => at === turn || at === turn + 9 || (at > 26 && stock.dice.percent(25));
  return (drawing) => {
    if (!inhabited || exhausted(drawing)) return { kind: "none" };
    if (drawing.small ? stock.dice.percent(25) : absent(met++)) return { kind: "none" };
    drawing.fuel--;
    return { kind: "some", value: inner(drawing) };
  };
}

const shortLengths = [0, 1, 2, 3];

interface Lengths {
  readonly next: (drawing: Drawing) => number;
  readonly ready: () => boolean;
}

/** The lengths of one list or map: the short edges, the long ones up to `longest`, and then random ones. */
function lengthsOf(stock: Stock, item: Type, longest: number): Lengths {
  const { dice, facts } = stock;
  const inhabited = facts.heightOf(item) < Infinity;
  const repeatable = !facts.hasHandles(item) || item.kind === "object";
  const start = stock.start("length");
  const long = longLengths.filter((length) => repeatable && length <= longest);
  let met = 0;
  const next = (drawing: Drawing): number => {
    if (!inhabited || exhausted(drawing)) return 0;
    const { scene, small } = drawing;
    const affordable = scene.longLeft > 0 && scene.serialsLeft > 2 * spareSerials;
    if (!small && met >= 2 * shortLengths.length && long.length > 0 && affordable) {
      scene.longLeft--;
      return long.splice(start % long.length, 1)[0] ?? 0;
    }
    const edge = !small && met++ < shortLengths.length;
    const length = edge ? cycled(shortLengths, start + met) : small ? dice.between(0, 2) : dice.between(1, 4);
    drawing.fuel -= length;
    return length;
  };
  return { next, ready: () => met >= shortLengths.length && long.length === 0 };
}

/**
 * Makes the items or entries of one container. Its long values are beginnings of one run that repeats a few small
 * values, as drawing each would cost more than it finds.
 */
function filler<T>(
  type: Type,
  item: Source,
): (drawing: Drawing, length: number, make: (item: Value, at: number) => T) => T[] {
  let run: T[] | undefined;
  return (drawing, length, make) => {
    const { scene } = drawing;
    if (length < longLengths[0]) return times(length, (at) => make(item(drawing), at));
    if (type.kind === "object") return times(length, (at) => make(scene.freshObject(type.name), at));
    if (run === undefined) {
      const few = times(7, () => item({ scene, small: true, fuel: 2 }));
      run = times(Math.max(...longLengths), (at) => make(cycled(few, at), at));
    }
    return run.slice(0, length);
  };
}

export function listSource(stock: Stock, type: Type, item: Source, mayBeHuge: boolean): Source {
  const lengths = lengthsOf(stock, type, Infinity);
  const scalar = isLeaf(type) && type.kind !== "string" && type.kind !== "bytes" ? type.kind : undefined;
  const fill = filler<Value>(type, item);
  const site = { isList: true, ready: lengths.ready };
  if (scalar && mayBeHuge) stock.huge.add(site);
  return (drawing) => {
    const length = (drawing.small ? undefined : stock.huge.claim(site)) ?? lengths.next(drawing);
    if (scalar && length >= longLengths[0]) return scalarList(scalar, length);
    return { kind: "list", items: fill(drawing, length, (each) => each) };
  };
}

export function mapSource(stock: Stock, type: Extract<Type, { kind: "map" }>, key: Source, item: Source): Source {
  const many = manyKeys(type.key);
  const lengths = lengthsOf(stock, type.value, many.length);
  const groups = type.key.kind === "string" ? [...awkwardKeys] : [];
  const inhabited = stock.facts.heightOf(type.key) < Infinity;
  const fill = filler<readonly [Value, Value]>(type.value, item);
  return (drawing) => {
    const length = inhabited ? lengths.next(drawing) : 0;
    if (length >= longLengths[0]) {
      return { kind: "map", entries: fill(drawing, length, (each, at) => [cycled(many, at), each]) };
    }
    const group = length > 1 && !drawing.small ? groups.shift() : undefined;
    const keys = group ?? [
      ...new Map(times(length, () => key(drawing)).map((each) => [identityOf(each), each])).values(),
    ];
    return { kind: "map", entries: keys.map((each) => [each, item(drawing)]) };
  };
}
