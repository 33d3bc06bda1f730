import type { Cause } from "../../../cause-kit.js";

export const noInnerAbsence: Cause = {
  id: "0.3-no-inner-absence",
  title: "An optional number inside a list or a map cannot be absent",
  severity: "wrong-value",
  explanation:
    "The IDL reference lets optionals, lists and maps compose freely, and the validator accepts this. The header " +
    "gives an optional number inside a list or a map the slot of the bare number, so nothing can say that it is " +
    "absent.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["a5868398", "f83d63f7"] },
};
