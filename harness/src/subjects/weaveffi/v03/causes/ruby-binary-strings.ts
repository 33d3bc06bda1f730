import type { Cause } from "../../../cause-kit.js";

export const rubyBinaryStrings: Cause = {
  id: "0.3-ruby-binary-strings",
  title: "A returned string has the binary encoding in Ruby",
  severity: "wrong-value",
  explanation:
    "The wrapper reads a returned string with `read_string`, and leaves it in the binary encoding. It is then " +
    "unequal to the same text in UTF-8.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["69c684ff"] },
};
