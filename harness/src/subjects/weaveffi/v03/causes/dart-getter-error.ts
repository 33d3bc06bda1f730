import type { Cause } from "../../../cause-kit.js";

export const dartGetterError: Cause = {
  id: "0.3-dart-getter-error",
  title: "Dart declares a field's getter with one parameter too many",
  severity: "other",
  explanation:
    "A field's getter takes only the struct. The Dart bindings declare it with a second parameter for an error, " +
    "which the library never reads.",
  versions: ["0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["b3255e3f"] },
};
