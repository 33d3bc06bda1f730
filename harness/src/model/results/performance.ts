export const comparisons = ["no-worse", "slower", "allocates-more", "undecided"] as const;

/** A geometric mean over processes, with its 95% confidence interval. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** Of one call. */
export interface Cost {
  readonly nanoseconds: Estimate;
  readonly allocations: number;
  readonly allocationsVary?: true;
  readonly processes: number;
}

export type Comparison = (typeof comparisons)[number];

export interface PointCost extends Cost {
  readonly size?: number;
  readonly blockCopies?: number;
  readonly base?: Cost;
  readonly comparison?: Comparison;
}

export interface PerformancePoint extends PointCost {
  readonly directCalls: number;
}

export interface PerformanceRow {
  readonly name: string;
  readonly signature: string;
  readonly grows?: string;
  readonly points: readonly PerformancePoint[];
  readonly exponent?: number;
}

/** A lane's measurements for the check `performance`. `performanceSchema` describes each field. */
export interface LanePerformance {
  readonly directCall: Estimate;
  readonly rows: readonly PerformanceRow[];
}
