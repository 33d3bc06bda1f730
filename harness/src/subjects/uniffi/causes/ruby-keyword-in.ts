import { type Cause, names } from "../../cause-kit.js";
import { snake } from "../../heck-names.js";

const variables: readonly string[] = ["parameter", "callback-parameter", "field"];

export const rubyKeywordIn: Cause = {
  id: "ruby-keyword-in",
  title: "A parameter or field named `in` is a syntax error in Ruby",
  severity: "build",
  explanation: "The list of Ruby's keywords that are escaped in a variable's name lacks `in`.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger: names((name, position) => variables.includes(position) && snake(name) === "in") },
  witnesses: { ruby: ["fe5c86f1"] },
};
