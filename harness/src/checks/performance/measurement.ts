import type { Fault } from "../../model/fault.js";
import type { PerformanceRow, PointCost } from "../../model/results/performance.js";
import type { Series } from "./series.js";

/** What became of one series. */
export interface Measured extends Pick<PerformanceRow, "exponent"> {
  readonly series: Series;
  readonly points: readonly PointCost[];
  /** Why it, or some of its sizes, was not timed. */
  readonly omission?: string;
}

/** A batch's times, and the faults in them. */
export interface Measurement {
  readonly measured: readonly Measured[];
  readonly faults: readonly Fault[];
}
