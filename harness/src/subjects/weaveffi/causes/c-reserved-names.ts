import type { Cause } from "../../cause-kit.js";

export const cReservedNames: Cause = {
  id: "c-reserved-names",
  title: "a name that the language reserves, as callback method: the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "The C header escapes only some of the words that C reserves. Keywords such as `_Complex`, and the macros of " +
    "the headers that it includes, are written as they are.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["fdc1b48c"], "c-static": ["608088a1"], "c-windows": ["fff8f393"] },
};
