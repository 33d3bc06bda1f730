import { type Cause, names } from "../../cause-kit.js";
import { snake } from "../../heck-names.js";

export const rubyFieldInitialize: Cause = {
  id: "ruby-field-initialize",
  title: "A field named `initialize` cannot be read in Ruby",
  severity: "other",
  explanation: "Only keywords are escaped, so the constructor of the field's class replaces its reader.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger: names((name, position) => position === "field" && snake(name) === "initialize") },
  witnesses: { ruby: ["f8d8f892"] },
};
