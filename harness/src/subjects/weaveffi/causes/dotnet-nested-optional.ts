import type { Cause } from "../../cause-kit.js";

export const dotnetNestedOptional: Cause = {
  id: "dotnet-nested-optional",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "The generator accepts an optional of an optional and writes its C# type as `int??`, which is a syntax error.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["ab093375"] },
};
