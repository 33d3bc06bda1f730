import { z } from "zod";

const estimate = z.looseObject({ value: z.number(), low: z.number(), high: z.number() });

const cost = {
  nanoseconds: estimate.describe("CPU time for one call, with its 95% confidence interval"),
  allocations: z.number().describe("Of Rust's heap, for one call"),
  allocationsVary: z.literal(true).optional().describe("Not every lap had the same count, and this is the median"),
  processes: z.int().min(1).describe("How many the estimate rests on"),
};

const comparisons = ["no-worse", "slower", "allocates-more", "undecided"] as const;

const point = z.looseObject({
  size: z.int().min(1).optional().describe("The number of elements in what grows"),
  ...cost,
  directCalls: z.number().describe("The time, as a multiple of a direct C call's"),
  blockCopies: z.number().optional().describe("For bytes: the time beyond that for one byte, in block copies"),
  base: z.looseObject(cost).optional().describe("Set by a gate"),
  comparison: z.enum(comparisons).optional().describe("Set by a gate: head against base"),
});

const row = z.looseObject({
  name: z.string(),
  signature: z.string(),
  grows: z.string().optional().describe("The parameter that grows, or `result`"),
  points: z.array(point),
  exponent: z.number().optional().describe("Of the time's growth between the two largest sizes; 1 is linear"),
});

export const performanceSchema = z.looseObject({
  directCall: estimate.describe("Nanoseconds for a direct C call, in the same processes"),
  rows: z.array(row),
});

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

/** A lane's measurements for the check `performance`. The schema above describes each field. */
export interface LanePerformance {
  readonly directCall: Estimate;
  readonly rows: readonly PerformanceRow[];
}
