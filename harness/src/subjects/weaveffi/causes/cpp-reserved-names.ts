import type { Cause } from "../../cause-kit.js";

export const cppReservedNames: Cause = {
  id: "cpp-reserved-names",
  title: "a name that the language reserves, as type: the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "The C++ header writes a name as it is although the language, or a macro of a standard header that it " +
    "includes, such as `BUFSIZ`, has taken it.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["6ea8389f"] },
};
