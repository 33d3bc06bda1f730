import type { Cause } from "../../cause-kit.js";

export const dartIntegerWraps: Cause = {
  id: "dart-integer-wraps",
  title: "integer out of range: Rust is given another value, with no error",
  severity: "memory",
  explanation:
    "The Dart bindings hand an `int` to dart:ffi unchecked, which keeps its low bits. Rust is given another " +
    "number, where the other targets throw.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["44c5cfe7"] },
};
