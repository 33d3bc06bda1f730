import type { Cause } from "../../cause-kit.js";

export const boltffiCLinkage: Cause = {
  id: "boltffi-c-linkage",
  title: "boltffi.h does not compile alone under g++",
  severity: "other",
  explanation:
    'The header declares the helpers of an enum with data outside its `extern "C"` block, and defines them ' +
    "inside it. A C++ compiler refuses the change of linkage.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { c: ["feff39cc"] },
};
