import { type Cause, names } from "../../cause-kit.js";
import { snake } from "../../heck-names.js";
import { escapedInRuby } from "./spelling.js";

export const rubyCallbackParameterName: Cause = {
  id: "ruby-callback-parameter-name",
  title: "A Ruby callback fails if a parameter's name is a keyword or not in snake case",
  severity: "crash",
  explanation:
    "The parameter is declared in snake case, with a keyword escaped, and then read under its name in Rust. For " +
    "`aB` each call of the callback raises `NameError`. A keyword is a syntax error, or is read as its own value, " +
    "as `nil` is.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: names(
      (name, position) => position === "callback-parameter" && (name !== snake(name) || escapedInRuby.has(name)),
    ),
    fails: ({ check, stage }) => stage === "compile" || check === "value",
  },
  witnesses: { ruby: ["ea2e1bdc"] },
};
