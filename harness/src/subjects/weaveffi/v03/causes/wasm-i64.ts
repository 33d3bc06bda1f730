import type { Cause } from "../../../cause-kit.js";

export const wasmI64: Cause = {
  id: "0.3-wasm-i64",
  title: "a call fails before it reaches Rust",
  severity: "crash",
  explanation:
    "The declarations give a 64-bit integer the type `number`, and the wrapper passes it on as it is. WebAssembly " +
    "takes only a `bigint` there.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { wasm: ["8e4e2731"] },
};
