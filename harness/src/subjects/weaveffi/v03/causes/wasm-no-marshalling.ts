import type { Cause } from "../../../cause-kit.js";

export const wasmNoMarshalling: Cause = {
  id: "0.3-wasm-no-marshalling",
  title: "Bytes, lists, iterators and handles cross to Wasm with no conversion",
  severity: "crash",
  explanation:
    "The JavaScript wrapper converts neither bytes, lists nor iterators, and wraps no returned handle. The module " +
    "takes what it is given for an address.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { wasm: ["585b15bf", "7edbb3d8", "aa24917e", "b55b8bcd"] },
};
