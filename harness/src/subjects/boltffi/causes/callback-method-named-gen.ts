import { type Cause, names } from "../../cause-kit.js";

export const callbackMethodNamedGen: Cause = {
  id: "callback-method-named-gen",
  title: "The macro does not compile for a callback's method named `gen`",
  severity: "build",
  explanation:
    "The method's slot in the vtable gets its name with no `r#` before it. Rust reserves `gen` from the 2024 edition on.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger: names((name, position) => position === "callback-method" && name === "gen") },
  witnesses: { all: ["cb8226ec"] },
};
