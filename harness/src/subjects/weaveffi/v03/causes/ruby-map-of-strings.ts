import type { Cause } from "../../../cause-kit.js";

export const rubyMapOfStrings: Cause = {
  id: "0.3-ruby-map-of-strings",
  title: "Passing a map that holds strings raises in Ruby",
  severity: "crash",
  explanation:
    "The wrapper writes a map's strings with `write_array_of_pointer` and does not first turn them into pointers, " +
    "as it does for a list of strings.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["92c2d06b", "c6a677fe"] },
};
