import type { Cause } from "../../../cause-kit.js";

export const nestedOptional: Cause = {
  id: "0.3-nested-optional",
  title: "Only one level of an optional inside an optional is converted",
  severity: "crash",
  explanation:
    "The validator accepts an optional inside an optional. The wrappers convert only one level, and write code " +
    "that names what they never declared, or that passes the wrong type.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["e145e4e1"], go: ["1fba797d"], python: ["28f08cb0"], ruby: ["b3409066"] },
};
