import type { Cause } from "../../cause-kit.js";
import { nestedOptional } from "../../nested-optionals.js";

export const dotnetNestedOptional: Cause = {
  id: "dotnet-nested-optional",
  title: "An optional of an optional is written as `T??`, which is not C#",
  severity: "build",
  explanation:
    "The generator accepts an optional of an optional and writes its C# type as `int??`, which is a syntax error.",
  avoid: "Use an enum with three variants.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger: nestedOptional },
  witnesses: { dotnet: ["ab093375"] },
};
