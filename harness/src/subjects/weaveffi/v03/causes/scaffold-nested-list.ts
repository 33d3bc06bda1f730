import type { Cause } from "../../../cause-kit.js";

export const scaffoldNestedList: Cause = {
  id: "0.3-scaffold-nested-list",
  title: "The scaffold reads the items of a list of lists as pointers",
  severity: "memory",
  explanation:
    "The header looks through a list inside a list, and declares an array of the inner items. The scaffold takes " +
    "an array of pointers to them.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["0549c316"] },
};
