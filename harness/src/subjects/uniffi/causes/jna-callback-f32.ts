import type { Cause } from "../../cause-kit.js";

export const jnaCallbackF32: Cause = {
  id: "jna-callback-f32",
  title: "a float passed to a callback is another NaN",
  severity: "wrong-value",
  explanation:
    "JNA hands a callback its `float` through a `double`, which turns a signalling NaN into a quiet one. Other " +
    "floats keep their bits.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { kotlin: ["f2daeeac"] },
};
