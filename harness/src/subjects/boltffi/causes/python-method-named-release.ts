import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

export const pythonMethodNamedRelease: Cause = {
  id: "python-method-named-release",
  title: "An object with a method `release` is never freed in Python",
  severity: "leak",
  explanation:
    "The extension exports a class's destructor as `_boltffi_NAME_release`, which is also the name that it gives to " +
    "that method. The method replaces it.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: declaredNames(({ name, position }) => position === "method" && snake(name) === "release"),
    fails: ({ check }) => check === "ownership",
  },
  witnesses: { python: ["30f85ec1"] },
};
