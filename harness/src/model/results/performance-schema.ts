import { z } from "zod";
import { comparisons } from "./performance.js";

const estimate = z.looseObject({ value: z.number(), low: z.number(), high: z.number() });

const cost = {
  nanoseconds: estimate.describe("CPU time for one call, with its 95% confidence interval"),
  allocations: z.number().describe("Of Rust's heap, for one call"),
  allocationsVary: z.literal(true).optional().describe("Not every lap had the same count, and this is the median"),
  processes: z.int().min(1).describe("How many the estimate rests on"),
};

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
