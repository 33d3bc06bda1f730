import type { Estimate } from "../../model/results/performance.js";

/** Between the two nearest values, in proportion. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = share * (sorted.length - 1);
  const [below = NaN, above = below] = sorted.slice(Math.floor(place));
  return below + (place % 1) * (above - below);
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The 97.5th percentile of Student's t, by degrees of freedom from 1. Beyond the table a fitted curve is within 0.5%. */
function studentT(freedom: number): number {
  return [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306][freedom - 1] ?? 1.96 + 2.65 / freedom;
}

/**
 * The geometric mean of independent times, with its 95% confidence interval. Noise multiplies a time, so the interval
 * is taken on logarithms. It needs two times at least.
 */
export function estimateOf(times: readonly number[]): Estimate {
  const logs = times.map(Math.log);
  const centre = mean(logs);
  const freedom = logs.length - 1;
  const margin = studentT(freedom) * Math.sqrt(mean(logs.map((log) => (log - centre) ** 2)) / freedom);
  return { value: Math.exp(centre), low: Math.exp(centre - margin), high: Math.exp(centre + margin) };
}
