import { type Cause, keepsLowBits } from "../../cause-kit.js";

export const boltffiDartIntegerWraps: Cause = {
  id: "boltffi-dart-integer-wraps",
  title: "An integer that is out of range for its type reaches Rust from Dart with only its low bits",
  severity: "wrong-value",
  explanation:
    "An `int` goes to dart:ffi with no test of its range, so Rust is given another number. The Python bindings " +
    "throw.",
  versions: ["0.32.1"],
  proof: { kind: "prediction", states: keepsLowBits },
  witnesses: { dart: ["39899905"] },
};
