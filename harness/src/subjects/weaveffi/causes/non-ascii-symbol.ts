import { type Cause, namesFound } from "../../cause-kit.js";
import { exportedNames } from "./exported-names.js";

export const nonAsciiSymbol: Cause = {
  id: "non-ascii-symbol",
  title: "A function, method or object with letters beyond ASCII in its name does not link",
  severity: "build",
  explanation:
    "The macros put the name into the exported symbol as it is. GNU ld cannot read such a symbol in the version " +
    "script that rustc writes for a shared library.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: namesFound((api) => exportedNames(api).filter(({ name }) => /[^\w]/.test(name))),
    fails: ({ stage, detail }) => stage === "library" && detail.includes("linking with"),
  },
  witnesses: { all: ["43692e8d"] },
};
