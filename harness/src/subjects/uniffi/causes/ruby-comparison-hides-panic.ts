import { callsOf } from "../../../model/scenario.js";
import { type Cause, scenarios } from "../../cause-kit.js";

export const rubyComparisonHidesPanic: Cause = {
  id: "ruby-comparison-hides-panic",
  title: "Ruby's `<=>` swallows a panic in `Ord`",
  severity: "wrong-value",
  explanation:
    "The method ends in a bare `rescue`, which is there for an operand of another class. It also turns a panic into " +
    "`nil`, so `a < b` says that the two cannot be compared, and the panic's message is lost.",
  versions: ["0.33.0"],
  proof: {
    kind: "mend",
    trigger: scenarios((scenario, api) =>
      callsOf(scenario).some(
        ({ signature, reply }) => reply.kind === "panic" && api.signatures[signature]?.standard === "Ord",
      )
        ? { ...scenario, steps: [] }
        : undefined,
    ),
    edits: [{ file: /\.rb$/, anchor: /^rescue(?=\s+nil\b)/m, replacement: "rescue TypeError, NoMethodError" }],
  },
  witnesses: { ruby: ["d8e00aec"] },
};
