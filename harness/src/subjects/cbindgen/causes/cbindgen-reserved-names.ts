import type { Cause } from "../../cause-kit.js";

export const cbindgenReservedNames: Cause = {
  id: "cbindgen-reserved-names",
  title: "a name that the language reserves, as type: the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "Only the words of one list are escaped. It lacks `typeid`, and the macros of the compiler and of the headers " +
    "that are included.",
  versions: ["0.29.4"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["6afd7484", "c43d7751"],
    "c-static": ["d360881a", "d5f3e862"],
    "c-windows": ["38af7242", "a70f854c", "ecd5c7e9"],
    cpp: ["0b9c10a3", "275d074b", "66c785dd"],
  },
};
