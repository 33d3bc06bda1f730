import { type LeafKind, isIntegerKind } from "../../model/type.js";
import { type Value, floatValue } from "../../model/value.js";
import { type Dice, times } from "../dice.js";

const ascii = [0x20, 0x7e] as const;
/** Code points of each length in UTF-8, without the surrogates, which a Rust string cannot hold. */
const codePoints = [ascii, ascii, ascii, ascii, ascii, [1, 0x7ff], [0x800, 0xd7ff], [0x10000, 0x10ffff]] as const;

const longest = 10;

/** A small value of a leaf, with no preference for edges. */
export function randomLeaf(dice: Dice, kind: LeafKind): Value {
  if (isIntegerKind(kind)) {
    const width = Number(kind.slice(1));
    const bits = dice.bits(width);
    return { kind: "integer", value: kind.startsWith("u") ? bits : BigInt.asIntN(width, bits) };
  }
  switch (kind) {
    case "bool":
      return { kind, value: dice.percent(50) };
    case "string": {
      const ranges = times(dice.between(1, longest), () => dice.pick(codePoints));
      return { kind, value: String.fromCodePoint(...ranges.map(([min, max]) => dice.between(min, max))) };
    }
    case "bytes":
      return { kind, value: new Uint8Array(times(dice.between(1, longest), () => dice.between(0, 0xff))) };
    case "f32":
    case "f64":
      if (dice.percent(50)) return floatValue(kind, dice.between(-1_000_000, 1_000_000) / 1000);
      return { kind: "float", width: kind, bits: dice.bits(kind === "f32" ? 32 : 64) };
  }
}
