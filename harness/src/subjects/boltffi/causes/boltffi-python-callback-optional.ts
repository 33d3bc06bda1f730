import type { Cause } from "../../cause-kit.js";

export const boltffiPythonCallbackOptional: Cause = {
  id: "boltffi-python-callback-optional",
  title: "the generator refuses the interface",
  severity: "build",
  explanation:
    "The Python target has no conversion for a callback's parameter that is an optional number, and refuses the " +
    "whole crate.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { python: ["1ad5fda6"] },
};
