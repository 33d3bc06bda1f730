import type { Cause } from "../../../cause-kit.js";

export const scaffoldLacksTokens: Cause = {
  id: "0.3-scaffold-lacks-tokens",
  title: "The scaffold lacks the functions of a cancel token",
  severity: "other",
  explanation:
    "Every header declares the four functions of a cancel token. `weaveffi-abi` exports no symbol itself, and the " +
    "scaffold passes on only three others, so a library that is written from the scaffold lacks them.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["267ee608"] },
};
