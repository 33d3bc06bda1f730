import type { Cause } from "../../../cause-kit.js";

export const innerMapIsVoid: Cause = {
  id: "0.3-inner-map-is-void",
  title: "A map inside a list or a map is a `void*` that no caller can read",
  severity: "wrong-value",
  explanation:
    "The IDL reference lets optionals, lists and maps compose freely, and the validator accepts this. The header " +
    "declares a map inside a list or a map as a `void*`, with no layout and no length, so no caller can read it.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["3836d4c4", "f347d3c1"] },
};
