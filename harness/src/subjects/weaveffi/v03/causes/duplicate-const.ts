import type { Cause } from "../../../cause-kit.js";

export const duplicateConst: Cause = {
  id: "0.3-duplicate-const",
  title: "A nested optional string is declared `const const`, which C++ refuses",
  severity: "other",
  explanation:
    "For an optional string inside a map or an optional, the header writes `const` twice. C allows that, and C++ " +
    'does not, though the header has an `extern "C"` guard.',
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["856791cf", "c31cca38"], "c-static": ["e130c790", "f95ce8dd"] },
};
