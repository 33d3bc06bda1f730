import { type Dice, times } from "../dice.js";

/** Where a discriminant outgrows a narrower or an unsigned type, and the ends of `i32`. */
export const edgeDiscriminants = [-1, 128, 256, -129, 65_536, 2 ** 31 - 1, -(2 ** 31)] as const;

const largeCodes = [255, 256, 32_768, 65_536, 2 ** 31 - 1];

/** Distinct, sparse and in no order. */
function scattered(dice: Dice, count: number, min: number, max: number, included?: number): number[] {
  const numbers = new Set(included === undefined ? [] : [included]);
  while (numbers.size < count) numbers.add(dice.between(min, max));
  return dice.shuffled([...numbers]);
}

export function drawDiscriminants(dice: Dice, count: number, edge?: number): number[] {
  if (edge !== undefined) return scattered(dice, Math.max(2, count), 0, 20, edge);
  return dice.percent(50) ? times(count, (at) => at) : scattered(dice, count, dice.pick([0, -20]), 100);
}

export function drawErrorCodes(dice: Dice, count: number): number[] {
  if (dice.percent(50)) return times(count, (at) => at + 1);
  return scattered(dice, count, 1, 1000, dice.percent(60) ? dice.pick(largeCodes) : undefined);
}
