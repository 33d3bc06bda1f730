import type { Interface } from "../../../model/interface.js";
import type { Name } from "../../../shrink/triggers/names.js";
import { type Cause, namesFound } from "../../cause-kit.js";
import { keywords } from "../../rust/syntax.js";

/** The names that are part of a symbol. The other declarations are exported under a hash. */
function exportedNames({ signatures, objects }: Interface): Name[] {
  return [
    ...signatures.map(({ name, owner }): Name => ({ name, position: owner ? "method" : "function" })),
    ...objects.map(({ name }): Name => ({ name, position: "type" })),
  ];
}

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
