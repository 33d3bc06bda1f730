import { floatNumber } from "../../../model/value.js";
import type { Cause } from "../../cause-kit.js";

const quietBit = 0x400000n;

export const jnaCallbackF32: Cause = {
  id: "jna-callback-f32",
  title: "A signalling NaN passed to a Kotlin callback as `f32` becomes a quiet one",
  severity: "wrong-value",
  explanation:
    "JNA hands a callback its `float` through a `double`, which turns a signalling NaN into a quiet one. Other " +
    "floats keep their bits.",
  versions: ["0.33.0"],
  proof: {
    kind: "prediction",
    value(sent, { type, slots }) {
      const isArgument = type.kind === "f32" && slots.at(-1) === "callback-param";
      return isArgument && sent.kind === "float" && Number.isNaN(floatNumber("f32", sent.bits))
        ? { ...sent, bits: sent.bits | quietBit }
        : undefined;
    },
  },
  witnesses: { kotlin: ["f2daeeac"] },
};
