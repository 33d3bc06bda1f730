import type { Cause } from "../../cause-kit.js";
import { withoutLeadingBom } from "./predictions.js";

export const dartLeadingBom: Cause = {
  id: "dart-leading-bom",
  title: "A string loses a leading U+FEFF on the way to Dart",
  severity: "wrong-value",
  explanation: "Strings are decoded by `utf8.decode`, which drops a leading U+FEFF.",
  versions: ["0.3.0", "0.4.0", "0.26.0"],
  proof: { kind: "prediction", value: withoutLeadingBom },
  witnesses: { dart: ["402d40a0"] },
};
