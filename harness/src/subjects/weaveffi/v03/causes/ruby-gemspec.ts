import type { Cause } from "../../../cause-kit.js";

export const rubyGemspec: Cause = {
  id: "0.3-ruby-gemspec",
  title: "`gem build` refuses the gemspec, which names no author",
  severity: "other",
  explanation: "The gemspec names no author, and `gem build` refuses it.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["311c9cac"] },
};
