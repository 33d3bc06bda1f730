import type { Cause } from "../../cause-kit.js";

export const jnaCallbackF32: Cause = {
  id: "jna-callback-f32",
  title: "a float passed to a callback is another NaN",
  severity: "wrong-value",
  explanation:
    "JNA hands a callback its `float` through a `double`, which turns a signalling NaN into a quiet one. " +
    "Arguments of callbacks and results of async functions come that way; other floats keep their bits.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { kotlin: ["54122866", "6633b39d"] },
};
