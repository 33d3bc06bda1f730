import type { Verdict } from "../../model/fault.js";
import type { Expectation } from "../../protocol/script.js";

export interface Traced {
  readonly expectation: Expectation;
  readonly text: string;
}

type Judge<V> = (text: string, expectation: Expectation) => V[];

/** A line that fits is nearest, then one that known causes predict, and one that ends in another way is farthest. */
function distanceOf(verdicts: readonly Verdict[]): number {
  if (verdicts.some(({ derails }) => derails)) return Number.MAX_SAFE_INTEGER;
  return verdicts.length === 0 ? 0 : 1 + verdicts.filter(({ predicted }) => !predicted).length;
}

/** Gives each expectation the nearest line of its function, and among equals its own. */
function paired<V extends Verdict>(traced: readonly Traced[], judge: Judge<V>): V[] {
  const pairs = traced.flatMap(({ expectation }) =>
    traced
      .filter((line) => line.expectation.callable === expectation.callable)
      .map((line) => {
        const verdicts = judge(line.text, expectation);
        const isOthers = Number(line.expectation !== expectation);
        return { expectation, line, verdicts, distance: distanceOf(verdicts), isOthers };
      }),
  );
  const taken = new Set<Expectation | Traced>();
  return pairs
    .sort((a, b) => a.distance - b.distance || a.isOthers - b.isOthers)
    .flatMap(({ expectation, line, verdicts }) => {
      if (taken.has(expectation) || taken.has(line)) return [];
      taken.add(expectation).add(line);
      return verdicts;
    });
}

/**
 * Rust tells the calls of a flight apart by their arguments. Once one of those has changed on the way, it may trace a call
 * under another's step and give it that one's reply, so the lines are judged in any order. Gives nothing if none has.
 */
export function judgeMixedFlight<V extends Verdict>(flight: readonly Traced[], judge: Judge<V>): V[] | undefined {
  const passed = flight.filter(({ expectation }) => expectation.kind === "arguments");
  if (passed.every(({ text, expectation }) => judge(text, expectation).length === 0)) return undefined;
  const replies = flight.filter((each) => !passed.includes(each));
  return [...paired(passed, judge), ...paired(replies, judge)];
}
