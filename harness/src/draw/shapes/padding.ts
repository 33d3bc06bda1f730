import type { Capabilities, Slot, TypeClass } from "../../model/capabilities.js";
import type { Dice } from "../dice.js";
import { type Outline, routeTo, wishFor } from "./wish.js";

/** The widths of fields that leave a gap between them, after them, or both. */
const gapped = [
  [1, 4],
  [4, 1],
  [1, 2, 1],
  [1, 4, 2],
  [8, 1, 4],
  [1, 8],
  [4, 4, 2],
] as const;

const byWidth: Readonly<Record<1 | 2 | 4 | 8, readonly TypeClass[]>> = {
  1: ["u8", "i8", "bool"],
  2: ["u16", "i16"],
  4: ["u32", "i32", "f32"],
  8: ["u64", "i64", "f64"],
};

const places: readonly (readonly Slot[])[] = [
  ["param", "result"],
  ["optional"],
  ["list"],
  ["variant-field"],
  ["field"],
  ["map-value"],
  ["callback-param"],
  ["callback-result"],
];

/** Signatures that carry a record with padding in each place, twice over and in both directions. */
export function paddingOutlines(dice: Dice, capabilities: Capabilities): Outline[] {
  if (!capabilities.copiesRecords) return [];
  return [...places, ...places].map((slots): Outline => {
    const record = wishFor("record", "field", ...dice.pick(gapped).map((width) => wishFor(dice.pick(byWidth[width]))));
    const [params, results] = (["param", "result"] as const).map((root) =>
      routeTo(capabilities, root, ({ slot }) => slots.includes(slot))?.wrap([record]),
    );
    return { ...(params && { params }), ...(results?.[0] && { returns: results[0] }) };
  });
}
