import type { Cause } from "../../../cause-kit.js";

export const dartNeverFrees: Cause = {
  id: "0.3-dart-never-frees",
  title: "Dart never frees a returned string",
  severity: "leak",
  explanation: "The Dart wrapper copies a returned string, and never passes the original to `weaveffi_free_string`.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["8d986b64"] },
};
