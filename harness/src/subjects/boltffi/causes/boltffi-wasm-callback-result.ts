import type { Cause } from "../../cause-kit.js";

export const boltffiWasmCallbackResult: Cause = {
  id: "boltffi-wasm-callback-result",
  title: "the generator refuses the interface",
  severity: "build",
  explanation:
    "The TypeScript target can write the success of a callback method that returns `Result` only if it is an " +
    "`i32`, a record or an encoded value. For any other number, a bool or a plain enum it refuses the callback, " +
    "although the other targets take it and the manual names no such limit.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { wasm: ["70c97dfa"] },
};
