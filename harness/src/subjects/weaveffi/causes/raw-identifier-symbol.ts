import type { Cause } from "../../cause-kit.js";

export const rawIdentifierSymbol: Cause = {
  id: "raw-identifier-symbol",
  title: "a name that the language reserves, as function: the macros write Rust that does not compile",
  severity: "build",
  explanation:
    "The macro puts the `r#` of a raw identifier into the exported symbol's name, so a function named for a Rust " +
    "keyword fails to link.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { all: ["0d466321"] },
};
