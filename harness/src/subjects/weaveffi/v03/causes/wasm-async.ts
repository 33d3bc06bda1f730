import type { Cause } from "../../../cause-kit.js";

export const wasmAsync: Cause = {
  id: "0.3-wasm-async",
  title: "An async function is a syntax error in the Wasm wrapper",
  severity: "build",
  explanation: "The wrapper of an async function has a syntax error, so the whole module cannot be imported.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { wasm: ["8b1de82d"] },
};
