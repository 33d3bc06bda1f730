import { type Cause, namesFound } from "../../cause-kit.js";
import { isForeignTrait } from "../forms.js";

export const rubyCallbackClassName: Cause = {
  id: "ruby-callback-class-name",
  title: "A callback interface whose name starts with no capital is a syntax error in Ruby",
  severity: "build",
  explanation:
    "The class of a callback interface has the trait's name as it stands, where every other class has it in camel " +
    "case. Ruby needs a capital first.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: namesFound(({ callbacks }) =>
      callbacks
        .filter((each) => !isForeignTrait(each) && !/^\p{Lu}/u.test(each.name))
        .map(({ name }) => ({ name, position: "type" })),
    ),
  },
  witnesses: { ruby: ["c378c45b"] },
};
