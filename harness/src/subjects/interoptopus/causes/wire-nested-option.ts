import type { Cause } from "../../cause-kit.js";
import { nestedOptional } from "../../nested-optionals.js";

export const wireNestedOption: Cause = {
  id: "wire-nested-option",
  title: "An `Option<Option<T>>` in a wire is written as `T??`",
  severity: "build",
  explanation: "The C# type of an optional is its inner type with a `?`, at every level, and `int??` is no type.",
  avoid: "Use an enum with three variants.",
  versions: ["0.16.6"],
  proof: { kind: "removal", trigger: nestedOptional, fails: ({ stage }) => stage === "compile" },
  witnesses: { dotnet: ["6c55d9b9"] },
};
