import type { Cause } from "../../../cause-kit.js";

export const kotlinJniNames: Cause = {
  id: "0.3-kotlin-jni-names",
  title: "The JVM finds no native method, because `_` is not escaped in JNI names",
  severity: "crash",
  explanation:
    "JNI spells an underscore in a method's name as `_1`. The glue leaves it as it is, and every method has one " +
    "after its module's name, so the JVM finds none of them.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { kotlin: ["81dc1b6a"] },
};
