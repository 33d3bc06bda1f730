import type { Estimate } from "../../model/results/performance.js";

/** The times of one axis, by rising size. */
export type Curve = readonly { readonly size: number; readonly time: Estimate }[];

export const mostBlockCopies = 50;
/** Between a linear and a quadratic cost. */
export const steepestExponent = 1.6;
/** Below this, a step into a slower cache or a slower part of a runtime's heap can pass for steep growth. */
const leastSteepNanoseconds = 20e6;
/** Beyond what noise or a logarithm adds to a linear cost. */
const bentExponent = 1.2;

function exponent(from: Curve[number], to: Curve[number], ratio: number): number {
  return Math.log(ratio) / Math.log(to.size / from.size);
}

/** Between the two largest sizes. */
export function growthOf(curve: Curve): number | undefined {
  const [before, last] = curve.slice(-2);
  return before && last && exponent(before, last, last.time.value / before.time.value);
}

/**
 * The last step must be steep, and bent even at the kindest ends of both intervals. The step before it must be bent
 * too, as a quadratic cost's is, and a cost that steps up once for a cache or a collector is not.
 */
export function isSuperlinear(curve: Curve): boolean {
  const [first, ...rest] = curve;
  const [earlier, before, last] = rest.slice(-3);
  if (!first || !earlier || !before || !last || last.time.value < leastSteepNanoseconds) return false;
  const net = ({ time }: Curve[number]): number => Math.max(time.value - first.time.value, Number.MIN_VALUE);
  return (
    exponent(before, last, last.time.value / before.time.value) > steepestExponent &&
    exponent(before, last, last.time.low / before.time.high) > bentExponent &&
    exponent(earlier, before, net(before) / net(earlier)) > bentExponent
  );
}

/** What the largest size costs beyond the smallest, as a multiple of the block copy of that size. */
export function blockCopiesOf(curve: Curve, copy: Estimate): Estimate | undefined {
  const [first, last] = [curve[0]?.time, curve.at(-1)?.time];
  if (first === undefined || last === undefined) return undefined;
  const copies = (whole: number, fixed: number, unit: number): number => Math.max(0, whole - fixed) / unit;
  return {
    value: copies(last.value, first.value, copy.value),
    low: copies(last.low, first.high, copy.high),
    high: copies(last.high, first.low, copy.low),
  };
}

/** The time to expect at a larger size. Growth is taken to be linear at least. */
export function predicted(curve: readonly { readonly size: number; readonly time: number }[], size: number): number {
  const [last, before = last] = curve.toReversed();
  if (last === undefined || before === undefined) return 0;
  const slope = Math.log(last.time / before.time) / Math.log(last.size / before.size);
  return last.time * (size / last.size) ** Math.max(1, slope || 1);
}
