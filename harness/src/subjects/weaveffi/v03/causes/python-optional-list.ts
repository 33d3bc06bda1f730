import type { Cause } from "../../../cause-kit.js";

export const pythonOptionalList: Cause = {
  id: "0.3-python-optional-list",
  title: "A returned optional list is a raw pointer in Python",
  severity: "wrong-value",
  explanation:
    "For an optional list, the Python wrapper returns the pointer that the library gave it, with no conversion " +
    "and no test for null.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["34f3991a", "ee0494b0"] },
};
