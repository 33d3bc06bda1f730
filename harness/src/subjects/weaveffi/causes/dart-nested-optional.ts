import type { Cause } from "../../cause-kit.js";
import { nestedOptional } from "../../nested-optionals.js";

export const dartNestedOptional: Cause = {
  id: "dart-nested-optional",
  title: "An optional of an optional is written as `T??`, which is not Dart",
  severity: "build",
  explanation:
    "The generator accepts an optional of an optional and writes its Dart type with two question marks, as in " +
    "`int??`. That is a syntax error, so the whole package fails to compile.",
  avoid: "Use an enum with three variants.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: nestedOptional },
  witnesses: { dart: ["28a5ac14"] },
};
