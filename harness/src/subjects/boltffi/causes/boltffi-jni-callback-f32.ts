import type { Cause } from "../../cause-kit.js";

export const boltffiJniCallbackF32: Cause = {
  id: "boltffi-jni-callback-f32",
  title: "a float passed to a callback is another NaN",
  severity: "wrong-value",
  explanation:
    "The JNI glue calls a callback through a variadic function, which passes a `float` as a `double`. That turns " +
    "a signalling NaN into a quiet one.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { java: ["946e8026"], kotlin: ["b6306357"] },
};
