import type { Cause } from "../../../cause-kit.js";

export const goBool: Cause = {
  id: "0.3-go-bool",
  title: "A `bool` does not compile in Go",
  severity: "build",
  explanation: "The Go wrapper converts a `bool` to and from the numbers 0 and 1, and cgo's `_Bool` is no number.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { go: ["ccc6dae0"] },
};
