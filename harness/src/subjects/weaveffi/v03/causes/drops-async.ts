import type { Cause } from "../../../cause-kit.js";

export const dropsAsync: Cause = {
  id: "0.3-drops-async",
  title: "the generator drops a declaration without a word",
  severity: "build",
  explanation: "The Go and Ruby targets skip every async function, and say nothing of it.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { go: ["bfdb089f"], ruby: ["e60bff13"] },
};
