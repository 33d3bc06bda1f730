import type { Built } from "../../build/built.js";
import type { Fault } from "../../model/fault.js";
import type { Comparison, PointCost } from "../../model/results/performance.js";
import { present } from "../../support/errors.js";
import { allocatesMore, compareTimes, mostPairs, slowdown } from "./comparison.js";
import { allocationFault, failureFaults, gapFault, slowerFault } from "./faults.js";
import type { Measured, Measurement } from "./measurement.js";
import { costOf } from "./sample.js";
import { type Point, type Series, sampleOnce, seriesOf } from "./series.js";

/** Growth that is steep by 100,000 elements has made a call slower by 10,000. */
const sizes = [1, 100, 10_000];
/** Where threads race, the count can differ between processes, so a few of them do not settle it. */
const pairsForAllocations = 10;

type Pair = Readonly<Record<"base" | "head", Point>>;

function timesOf({ base, head }: Pair): ReturnType<typeof compareTimes> {
  const times = ({ samples }: Point): number[] => samples.map(({ time }) => time);
  return compareTimes(times(base), times(head));
}

function isOpen(pair: Pair): boolean {
  const { base, head } = pair;
  if (base.failure || head.failure) return false;
  const isSuspect = head.samples.length < pairsForAllocations && allocatesMore(base.samples, head.samples);
  return isSuspect || timesOf(pair) === undefined;
}

function judged(built: Built, series: Series, pair: Pair): { point?: PointCost; faults: Fault[] } {
  const { base, head } = pair;
  const failures = [...failureFaults(series, [base], " on base"), ...failureFaults(series, [head])];
  if (failures.length > 0) return { faults: failures };
  const contest = { series, base, costs: { base: costOf(base.samples), head: costOf(head.samples) } };
  const [time, isHungrier] = [timesOf(pair), allocatesMore(base.samples, head.samples)];
  const comparison: Comparison = isHungrier && time !== "slower" ? "allocates-more" : (time ?? "undecided");
  const undecided = `${mostPairs} pairs of processes did not settle whether a call takes ${slowdown} times as long as on base`;
  const { size } = head.task;
  return {
    point: { ...(size !== undefined && { size }), ...contest.costs.head, base: contest.costs.base, comparison },
    faults: [
      ...(time === "slower" ? [slowerFault(built, contest)] : []),
      ...(isHungrier ? [allocationFault(built, contest)] : []),
      ...(time === undefined ? [gapFault(series, head, undecided)] : []),
    ],
  };
}

/** Times the same trials on both sides of a gate, in turn, until each call is settled. `base` has head's members. */
export async function contest(built: Readonly<Record<keyof Pair, Built>>): Promise<Measurement> {
  const before = seriesOf(built.base, sizes);
  const all = seriesOf(built.head, sizes).map((series, at) => ({
    series,
    pairs: series.points.map((head, size) => ({ head, base: present(before[at]?.points[size], "base's point") })),
  }));
  let open = all.flatMap(({ pairs }) => pairs);
  for (let round = 0; round < mostPairs && open.length > 0; round++) {
    // Each side goes first as often as the other, so a machine that is speeding up favours neither.
    for (const side of round % 2 === 0 ? (["base", "head"] as const) : (["head", "base"] as const))
      await sampleOnce(
        built[side],
        open.map((pair) => pair[side]),
      );
    open = open.filter(isOpen);
  }
  const faults: Fault[] = [];
  const measured = all.map(({ series, pairs }): Measured => {
    const results = pairs.map((pair) => judged(built.head, series, pair));
    faults.push(...results.flatMap((result) => result.faults));
    return { series, points: results.flatMap(({ point }) => point ?? []) };
  });
  return { measured, faults };
}
