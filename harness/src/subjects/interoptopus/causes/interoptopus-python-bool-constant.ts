import { type Cause, constants } from "../../cause-kit.js";

export const interoptopusPythonBoolConstant: Cause = {
  id: "interoptopus-python-bool-constant",
  title: "A `bool` constant keeps the Python module from loading",
  severity: "build",
  explanation:
    "A `bool` constant is written as Rust spells it. Python knows no `false`, so the module cannot be imported.",
  versions: ["0.14.27"],
  proof: {
    kind: "mend",
    trigger: constants(({ kind }) => kind === "bool"),
    edits: [{ file: /\.py$/, anchor: / = (true|false)$/m, replacement: ' = "$1" == "true"' }],
  },
  witnesses: { python: ["d38445d4"] },
};
