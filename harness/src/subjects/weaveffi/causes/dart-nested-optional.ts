import type { Cause } from "../../cause-kit.js";

export const dartNestedOptional: Cause = {
  id: "dart-nested-optional",
  title: "the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "The generator accepts an optional of an optional and writes its Dart type with two question marks, as in " +
    "`int??`. That is a syntax error, so the whole package fails to compile.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["28a5ac14"] },
};
