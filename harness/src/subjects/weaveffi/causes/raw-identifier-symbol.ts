import { type Cause, namesFound } from "../../cause-kit.js";
import { keywords } from "../../rust/syntax.js";
import { exportedNames } from "./exported-names.js";

export const rawIdentifierSymbol: Cause = {
  id: "raw-identifier-symbol",
  title: "A function, method or object named with a raw identifier, such as `r#try`, does not link",
  severity: "build",
  explanation:
    "The macros put the `r#` of a raw identifier into the exported symbol's name, so a function, a method or an " +
    "object that is named for a Rust keyword fails to link.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: namesFound((api) => exportedNames(api).filter(({ name }) => keywords.has(name))),
    fails: ({ stage, detail }) => stage === "library" && detail.includes("linking with"),
  },
  witnesses: { all: ["0d466321"] },
};
