import type { Cost } from "../../model/results/performance.js";
import { estimateOf, median } from "./statistics.js";

/** What one process measured of one workload. Times are nanoseconds for one call. */
export interface Sample {
  /** That of the median lap. */
  readonly time: number;
  /** For one call, in each lap. */
  readonly allocations: readonly number[];
  readonly direct: number;
  /** All that were timed, those of the warm-up too. */
  readonly calls: number;
}

/** Reads the library's lines for one `time` step. A string says why they are no measure of the call. */
export function sampleOf(lines: readonly string[], reachesRust: boolean): Sample | string {
  const all = lines.map((line) => {
    const [kind, ...numbers] = line.split(" ");
    const [calls = 1, time = 0, allocations = 0, received = 0, failures = 0] = numbers.map(Number);
    return { kind, calls, time: time / calls, allocations: allocations / calls, received, failures };
  });
  const made = all.filter(({ kind }) => kind !== "direct");
  const [laps, direct] = ["lap", "direct"].map((wanted) => all.filter(({ kind }) => kind === wanted));
  if (!laps?.length || !direct?.length) return "its laps did not end";
  const astray = made.find(({ calls, received }) => received !== (reachesRust ? calls : 0));
  if (astray) return `Rust received ${astray.received} calls in a lap of ${astray.calls}`;
  if (made.some(({ failures }) => failures > 0)) return "its callback fails";
  return {
    time: median(laps.map(({ time }) => time)),
    allocations: laps.map(({ allocations }) => allocations),
    direct: median(direct.map(({ time }) => time)),
    calls: made.reduce((sum, { calls }) => sum + calls, 0),
  };
}

export function costOf(samples: readonly Sample[]): Cost {
  const counts = samples.flatMap(({ allocations }) => allocations);
  return {
    nanoseconds: estimateOf(samples.map(({ time }) => time)),
    allocations: median(counts),
    ...(new Set(counts).size > 1 && { allocationsVary: true as const }),
    processes: samples.length,
  };
}
