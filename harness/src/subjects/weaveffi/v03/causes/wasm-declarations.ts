import type { Cause } from "../../../cause-kit.js";

export const wasmDeclarations: Cause = {
  id: "0.3-wasm-declarations",
  title: "The Wasm declarations do not compile for an enum, or a map with `bool` keys",
  severity: "build",
  explanation:
    "The declarations use an enum, which they declare as a constant, as a type, and give a `Record` keys that " +
    "TypeScript does not allow.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { wasm: ["0b1b395f", "ff8f09ed"] },
};
