import type { Cause } from "../../../cause-kit.js";

export const dropsAsync: Cause = {
  id: "0.3-drops-async",
  title: "Async functions are silently left out of the Go and Ruby bindings",
  severity: "build",
  explanation: "The Go and Ruby targets skip every async function, and say nothing of it.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { go: ["bfdb089f"], ruby: ["e60bff13"] },
};
