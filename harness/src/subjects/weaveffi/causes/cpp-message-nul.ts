import type { Cause } from "../../cause-kit.js";

export const cppMessageNul: Cause = {
  id: "cpp-message-nul",
  title: "a returned string is cut at U+0000",
  severity: "wrong-value",
  explanation:
    "An error's message crosses with its length, but the C++ exception offers it only through `what()`, which " +
    "ends at the first U+0000.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["0d01ed11", "0e9196b3"] },
};
