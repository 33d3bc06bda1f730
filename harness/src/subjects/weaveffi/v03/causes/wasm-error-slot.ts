import type { Cause } from "../../../cause-kit.js";

export const wasmErrorSlot: Cause = {
  id: "0.3-wasm-error-slot",
  title: "Every Wasm call leaks the eight bytes of its error slot",
  severity: "leak",
  explanation: "Every call allocates eight bytes in the module for its error, and never frees them.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { wasm: ["937ed5f0"] },
};
