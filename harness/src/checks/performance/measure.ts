import type { Built } from "../../build/built.js";
import type { Fault } from "../../model/fault.js";
import type { Estimate, PointCost } from "../../model/results/performance.js";
import { figure } from "../../support/text.js";
import { bulkFault, failureFaults, growthFault } from "./faults.js";
import { blockCopiesOf, growthOf, isSuperlinear, mostBlockCopies, predicted } from "./judge.js";
import type { Measured, Measurement } from "./measurement.js";
import { costOf } from "./sample.js";
import { type Point, type Series, copyTask, sampleOnce, seriesOf } from "./series.js";

const sizes = [1, 10, 100, 1000, 10_000, 100_000];
/** The first process goes no further, since a larger size could take minutes where growth is bad. */
const safeSize = 1000;
const longestCallSeconds = 3;
/** Processes differ by more than the laps of one do, so each gives one sample. */
const processes = { usual: 5, forLongCalls: 3, nearLimit: 20 };
const longCallNanoseconds = 20e6;

function isWanted({ samples, failure }: Point): boolean {
  const isLong = samples.some(({ time }) => time > longCallNanoseconds);
  return failure === undefined && samples.length < processes[isLong ? "forLongCalls" : "usual"];
}

function isSafe({ task }: Point): boolean {
  return (task.size ?? 0) <= safeSize;
}

/** The points that are worth the wait, by what the first process saw of the small ones. */
function affordable({ points }: Series): Point[] {
  if (points.some(({ failure }) => failure)) return points.filter(isSafe);
  const curve = points.flatMap(({ task: { size = 1 }, samples }) => samples.map(({ time }) => ({ size, time })));
  return points.filter((point) => isSafe(point) || predicted(curve, point.task.size ?? 1) <= longestCallSeconds * 1e9);
}

function timeOf(point: Point | undefined): Estimate | undefined {
  return point && !point.failure ? costOf(point.samples).nanoseconds : undefined;
}

/** The points on which a verdict about bytes rests, while more samples could still change it. */
function nearLimit(timed: readonly Point[], copy: Point | undefined): Point[] {
  const ends = [timed[0], timed.at(-1)].flatMap((point) => point ?? []);
  const curve = ends.flatMap((point) => {
    const time = timeOf(point);
    return time ? [{ size: point.task.size ?? 1, time }] : [];
  });
  const unit = timeOf(copy);
  const copies = unit && curve.length === 2 ? blockCopiesOf(curve, unit) : undefined;
  if (!copy || !copies || copies.low > mostBlockCopies || copies.high <= mostBlockCopies) return [];
  return [...ends, copy].filter(({ samples }) => samples.length < processes.nearLimit);
}

function judged(built: Built, series: Series, timed: readonly Point[], copy: Point | undefined): [Measured, Fault[]] {
  const faults = failureFaults(series, copy ? [...timed, copy] : timed);
  const points = timed.flatMap(({ task: { size }, samples, failure }): PointCost[] =>
    failure ? [] : [{ ...(size !== undefined && { size }), ...costOf(samples) }],
  );
  if (faults.length > 0 || series.axis === undefined) return [{ series, points }, faults];

  const curve = points.map(({ size = 1, nanoseconds }) => ({ size, time: nanoseconds }));
  const unit = timeOf(copy);
  const copies = unit && blockCopiesOf(curve, unit);
  if (isSuperlinear(curve)) faults.push(growthFault(built, series, curve));
  else if (copies && copies.low > mostBlockCopies) faults.push(bulkFault(built, series, curve, unit, copies.value));
  const cut = series.points[timed.length]?.task.size;
  const measured = {
    series,
    points: points.map((point) =>
      copies && point === points.at(-1) ? { ...point, blockCopies: copies.value } : point,
    ),
    exponent: growthOf(curve),
    ...(cut && {
      omission: `Not timed from ${figure(cut)} elements on: a call would take over ${longestCallSeconds} s.`,
    }),
  };
  return [measured, faults];
}

/** Times a batch at every size, and judges its growth and its bytes. */
export async function measure(built: Built): Promise<Measurement> {
  const all = seriesOf(built, sizes);
  await sampleOnce(built, all.flatMap(({ points }) => points).filter(isSafe));
  const copies = new Map<number, Point>();
  const plans = all.map((series) => {
    const timed = affordable(series);
    const { api, size } = timed.at(-1)?.task ?? {};
    if (series.axis?.kind !== "bytes" || !api || !size) return { series, timed };
    const copy = copies.get(size) ?? { task: copyTask(api, size), samples: [] };
    copies.set(size, copy);
    return { series, timed, copy };
  });
  const points = [...plans.flatMap(({ timed }) => timed), ...copies.values()];
  while (points.some(isWanted)) await sampleOnce(built, points.filter(isWanted));
  const unsettled = (): Point[] => [...new Set(plans.flatMap(({ timed, copy }) => nearLimit(timed, copy)))];
  while (unsettled().length > 0) await sampleOnce(built, unsettled());
  const results = plans.map(({ series, timed, copy }) => judged(built, series, timed, copy));
  return { measured: results.map(([measured]) => measured), faults: results.flatMap(([, faults]) => faults) };
}
