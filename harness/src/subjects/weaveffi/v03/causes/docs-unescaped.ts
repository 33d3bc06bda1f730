import type { Cause } from "../../../cause-kit.js";

export const docsUnescaped: Cause = {
  id: "0.3-docs-unescaped",
  title: "The second line of a doc comment is written as code",
  severity: "build",
  explanation: "A comment is written with a marker before its first line only, so its second line is read as code.",
  versions: ["0.3.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["30c87e6c", "49b53b04"], dotnet: ["a6ed0576", "b40f2286"] },
};
