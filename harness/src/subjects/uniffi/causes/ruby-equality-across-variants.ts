import { callsOf } from "../../../model/scenario.js";
import { type Cause, scenarios } from "../../cause-kit.js";

export const rubyEqualityAcrossVariants: Cause = {
  id: "ruby-equality-across-variants",
  title: "Ruby's `==` does not ask an enum's exported `Eq` about two different variants",
  severity: "wrong-value",
  explanation:
    "It first tests that the other value is of its own class, which is the variant's and not the enum's. Two variants " +
    "that Rust holds equal are unequal in Ruby alone.",
  versions: ["0.33.0"],
  proof: {
    kind: "mend",
    trigger: scenarios((scenario, api) => {
      const differs = callsOf(scenario).some(
        ({ signature, args: [a, b] }) =>
          api.signatures[signature]?.standard === "Eq" &&
          a?.kind === "variant" &&
          b?.kind === "variant" &&
          a.index !== b.index,
      );
      return differs ? { ...scenario, steps: [] } : undefined;
    }),
    edits: [
      {
        file: /\.rb$/,
        anchor: /other\.is_a\?\(self\.class\)(?=\s+result =)/,
        replacement: "other.is_a?(self.class.superclass == Object ? self.class : self.class.superclass)",
      },
    ],
  },
  witnesses: { ruby: ["e26695f5"] },
};
