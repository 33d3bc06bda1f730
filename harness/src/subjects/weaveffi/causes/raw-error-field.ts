import type { Cause } from "../../cause-kit.js";
import { declaredNames, failsToCompileOrLoad } from "../../declared-names.js";
import { keywords } from "../../rust/syntax.js";

const trigger = declaredNames(({ name, role }) => role === "error-field" && keywords.has(name));

export const rawErrorField: Cause = {
  id: "raw-error-field",
  title: "An error's field that is a raw identifier, such as `r#loop`, keeps its `r#`",
  severity: "build",
  explanation:
    "`#[weaveffi::error]` records the name of a field with its `r#` still on, and the bindings are written with " +
    "it.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger, fails: failsToCompileOrLoad },
  witnesses: {
    c: ["0b4fabb8"],
    "c-static": ["8590fbe2"],
    "c-windows": ["cdeac4b6"],
    cpp: ["c248fa54"],
    kotlin: ["3ff35d48"],
    node: ["5f434e58"],
    python: ["18fc368b"],
    ruby: ["6846718c"],
    wasm: ["e29418eb"],
  },
};
