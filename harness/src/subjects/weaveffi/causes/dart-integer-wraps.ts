import { type Cause, keepsLowBits } from "../../cause-kit.js";

export const dartIntegerWraps: Cause = {
  id: "dart-integer-wraps",
  title: "An integer that is out of range for its type reaches Rust from Dart with only its low bits",
  severity: "wrong-value",
  explanation:
    "The Dart bindings hand an `int` to dart:ffi unchecked, which keeps its low bits. Rust is given another " +
    "number, where the other targets throw.",
  versions: ["0.26.0"],
  proof: { kind: "prediction", states: keepsLowBits },
  witnesses: { dart: ["44c5cfe7"] },
};
