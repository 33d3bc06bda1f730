import type { Cause } from "../../cause-kit.js";

export const interoptopusPythonBoolConstant: Cause = {
  id: "interoptopus-python-bool-constant",
  title: "the bindings compile, but do not load",
  severity: "build",
  explanation:
    "A `bool` constant is written as Rust spells it. Python knows no `false`, so the module cannot be imported.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { python: ["d38445d4"] },
};
