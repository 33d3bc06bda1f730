import type { Sample } from "./sample.js";
import { quantile } from "./statistics.js";

/** Halfway, as a factor, between no change and a doubling. */
export const slowdown = 1.4;
/** Where the linker happens to put a function can be worth this much. */
const leastNanoseconds = 3;
/** How far the votes of one kind must lead. A false alarm costs more than a few more pairs do. */
const leads = { slower: 10, "no-worse": 5 };
const largestVote = 2;
export const mostPairs = 40;

/**
 * A sequential test. Each pair of processes, one of each side and run one after the other, votes on whether head is
 * slower by the `slowdown`: equal times give -1, and a doubling +1. However wild one time is, its vote is bounded.
 * Nothing is returned while the test is open.
 */
export function compareTimes(base: readonly number[], head: readonly number[]): keyof typeof leads | undefined {
  let lead = 0;
  for (const [pair, before] of base.entries()) {
    const after = head[pair];
    if (after === undefined) break;
    const limit = Math.max(before * slowdown, before + leastNanoseconds);
    lead += Math.min(largestVote, Math.max(-largestVote, Math.log(after / limit) / Math.log(slowdown)));
    if (lead >= leads.slower) return "slower";
    if (lead <= -leads["no-worse"]) return "no-worse";
  }
  return undefined;
}

/** Counts vary only where a queue or a table grows now and then, and the quartiles step over those laps. */
export function allocatesMore(base: readonly Sample[], head: readonly Sample[]): boolean {
  const counts = (samples: readonly Sample[]): number[] => samples.flatMap(({ allocations }) => allocations);
  return quantile(counts(head), 0.25) >= quantile(counts(base), 0.75) + 0.5;
}
