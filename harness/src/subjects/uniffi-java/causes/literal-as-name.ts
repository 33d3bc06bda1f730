import { type Cause, names } from "../../cause-kit.js";
import { lowerCamel } from "../../heck-names.js";

const capitalised: readonly string[] = ["type", "variant", "error-code"];

const trigger = names(
  (name, position) => !capitalised.includes(position) && /^(true|false|null)$/.test(lowerCamel(name)),
);

export const literalAsName: Cause = {
  id: "literal-as-name",
  title: "The names `true`, `false` and `null` are not escaped",
  severity: "build",
  explanation: "The list of Java's keywords leaves out its three literals, which are no identifiers either.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { java: ["2be5a106", "cc422bb4"] },
};
