import type { Cause } from "../../../cause-kit.js";

export const noInnerLength: Cause = {
  id: "0.3-no-inner-length",
  title: "A list or bytes inside a list or a map has no length",
  severity: "wrong-value",
  explanation:
    "The IDL reference lets optionals, lists and maps compose freely, and the validator accepts this. The header " +
    "gives a list or bytes inside a list or a map the slot of one item and no length, so no library or caller can " +
    "pass it whole.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["4a3e29b8", "74cc28ea", "7d3a30f2", "8710c8d6", "b48dae5d", "e18f9973", "e50cfa4c"] },
};
