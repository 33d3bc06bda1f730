import { floatNumber, quietNaN } from "../../../model/value.js";
import type { Cause } from "../../cause-kit.js";
import { isCallbackArgument } from "./predictions.js";

export const jnaCallbackF32: Cause = {
  id: "jna-callback-f32",
  title: "A signalling `f32` NaN reaches a callback or a coroutine as a quiet one in Kotlin",
  severity: "wrong-value",
  explanation:
    "JNA hands a callback its `float` through a `double`, which turns a signalling NaN into a quiet one. " +
    "Arguments of callbacks and results of async functions come that way; other floats keep their bits.",
  versions: ["0.26.0"],
  proof: {
    kind: "prediction",
    value: (sent, place) =>
      isCallbackArgument(place) &&
      sent.kind === "float" &&
      sent.width === "f32" &&
      Number.isNaN(floatNumber("f32", sent.bits))
        ? { ...sent, bits: sent.bits | quietNaN.f32 }
        : undefined,
  },
  witnesses: { kotlin: ["54122866", "6633b39d"] },
};
