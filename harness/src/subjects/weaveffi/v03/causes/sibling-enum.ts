import type { Cause } from "../../../cause-kit.js";

export const siblingEnum: Cause = {
  id: "0.3-sibling-enum",
  title: "An enum from a sibling module is written as `MODULE.NAME`, dot included",
  severity: "crash",
  explanation:
    "An enum from another module is resolved to `MODULE.NAME`, and the targets write that name out as it is, dot " +
    "included.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["e19de34f"],
    "c-static": ["0e8f0882"],
    "c-windows": ["e6bb2d67"],
    cpp: ["73cfa9b6"],
    dart: ["067cf51c"],
    python: ["21327c79"],
  },
};
