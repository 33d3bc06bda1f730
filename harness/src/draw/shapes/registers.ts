import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import { type Dice, times } from "../dice.js";
import { type Outline, type Wish, wishFor } from "./wish.js";

const integers: readonly TypeClass[] = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "bool"];
const floats: readonly TypeClass[] = ["f32", "f64"];

/**
 * How many integers and floats come first. System V has six registers for the first and eight for the second, AArch64
 * eight for each, and Windows four in all.
 */
const fillings = [
  [3, 0],
  [5, 0],
  [6, 1],
  [7, 0],
  [0, 7],
  [1, 8],
  [5, 7],
  [8, 8],
] as const;

/** Signatures in which a small record meets the last free register, and scalars follow it. */
export function spillOutlines(dice: Dice, { holds, maxParams, usesRegisters }: Capabilities): Outline[] {
  const isHeld = (each: TypeClass): boolean => [holds.param, holds.field].every((slot) => slot?.includes(each));
  if (!usesRegisters || ![...integers, ...floats, "record" as const].every(isHeld)) return [];
  const some = (count: number, classes: readonly TypeClass[]): Wish[] =>
    times(count, () => wishFor(dice.pick(classes)));
  const record = (): Wish =>
    wishFor("record", "field", ...some(dice.between(2, 3), dice.pick([integers, floats, [...floats, "i32", "i64"]])));
  return dice.shuffled(fillings).map(([integerCount, floatCount], at): Outline => {
    const first = dice.shuffled([...some(integerCount, integers), ...some(floatCount, floats)]);
    const params = [...first, record(), ...some(1, integers), ...some(1, floats)].slice(0, maxParams);
    const isCalledBack =
      at % 3 === 2 && holds.param?.includes("callback") && holds["callback-param"]?.includes("record");
    // A large result takes a register too, for its address.
    return {
      params: isCalledBack ? [wishFor("callback", "callback-param", ...params)] : params,
      ...(holds.result?.includes("record") && { returns: record() }),
    };
  });
}
