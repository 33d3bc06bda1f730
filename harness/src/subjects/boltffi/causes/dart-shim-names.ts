import { type Cause, names } from "../../cause-kit.js";

export const dartShimNames: Cause = {
  id: "dart-shim-names",
  title: "A callback's method named `release` or `register` stops the library's build for Dart",
  severity: "build",
  explanation:
    "For Dart, the macro exports a shim for each method of a callback, beside its own `register` and `release`, " +
    "and names them all alike.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: names((name, position) => position === "callback-method" && /^(register|release)$/.test(name)),
  },
  witnesses: { dart: ["749d1c12"] },
};
