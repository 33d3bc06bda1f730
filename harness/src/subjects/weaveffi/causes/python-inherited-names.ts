import type { Cause } from "../../cause-kit.js";

export const pythonInheritedNames: Cause = {
  id: "python-inherited-names",
  title: "a name that the language reserves, as field: the bindings compile, but do not load",
  severity: "build",
  explanation:
    "The Python target escapes keywords, but not the names that every object inherits or that its own code uses. " +
    "A dataclass takes the inherited `__class__` for a field's default, and the module fails on import.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["52adc5d7"] },
};
