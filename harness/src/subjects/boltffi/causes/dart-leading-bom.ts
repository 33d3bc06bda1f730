import type { Cause } from "../../cause-kit.js";

export const dartLeadingBom: Cause = {
  id: "dart-leading-bom",
  title: "a returned string loses a leading U+FEFF",
  severity: "wrong-value",
  explanation: "Strings are decoded by Dart's UTF-8 decoder, which drops a leading U+FEFF.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { dart: ["f90a2971"] },
};
