import type { Cause } from "../../cause-kit.js";
import { nestedOptional } from "../../nested-optionals.js";

export const dartNestedOptional: Cause = {
  id: "dart-nested-optional",
  title: "An optional of an optional is written as `T??`, which is not Dart",
  severity: "build",
  explanation: "The C# target refuses such a type. The Dart target adds a `?` for each level, which is a syntax error.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger: nestedOptional },
  witnesses: { dart: ["15695d9c"] },
};
