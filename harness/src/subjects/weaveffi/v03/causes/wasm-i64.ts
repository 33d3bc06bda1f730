import type { Cause } from "../../../cause-kit.js";

export const wasmI64: Cause = {
  id: "0.3-wasm-i64",
  title: "An `i64` is passed to Wasm as a `number`, which throws",
  severity: "crash",
  explanation:
    "The declarations give a 64-bit integer the type `number`, and the wrapper passes it on as it is. WebAssembly " +
    "takes only a `bigint` there.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { wasm: ["8e4e2731"] },
};
