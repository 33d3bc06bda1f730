import { floatNumber, quietNaN } from "../../../model/value.js";
import type { Cause } from "../../cause-kit.js";

export const boltffiJniCallbackF32: Cause = {
  id: "boltffi-jni-callback-f32",
  title: "A signalling `f32` NaN reaches a callback on the JVM as a quiet one",
  severity: "wrong-value",
  explanation:
    "The JNI glue calls a callback through a variadic function, which passes a `float` as a `double`. That turns " +
    "a signalling NaN into a quiet one.",
  versions: ["0.32.1"],
  proof: {
    kind: "prediction",
    value: (sent, { type, slots }) =>
      slots.join() === "callback-param" &&
      type.kind === "f32" &&
      type.custom === undefined &&
      sent.kind === "float" &&
      Number.isNaN(floatNumber("f32", sent.bits))
        ? { ...sent, bits: sent.bits | quietNaN.f32 }
        : undefined,
  },
  witnesses: { java: ["946e8026"], kotlin: ["b6306357"] },
};
