import type { Cause } from "../../cause-kit.js";

export const boltffiWasmFallibleEnum: Cause = {
  id: "boltffi-wasm-fallible-enum",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "A function that can fail reads its plain enum as a `number`, and returns it with no cast to the enum, whose " +
    "type is a union of literals. `tsc` rejects that, with the options that `boltffi pack wasm` gives it.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { wasm: ["83ec49a9"] },
};
