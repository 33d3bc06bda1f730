import type { Cause } from "../../cause-kit.js";

export const boltffiWasmUsize: Cause = {
  id: "boltffi-wasm-usize",
  title: "a callback's result arrives as a failure",
  severity: "wrong-value",
  explanation:
    "Inside an encoded value, such as a record, a map or an error, the TypeScript gives a `usize` or `isize` 4 " +
    "bytes, and Rust gives it 8 on every target. Rust cannot decode such an argument, so the function is not run, " +
    "and the call fails or returns zero. In the other direction, whatever follows the number is misread. A " +
    "callback error that holds one aborts the module.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: {
    wasm: [
      "0fe4b03b",
      "274dd6eb",
      "3c215224",
      "8fbc5256",
      "9e7d5e71",
      "b19c7fc7",
      "b25892da",
      "ca6f075e",
      "e41a4c27",
      "f59a9900",
      "fc712e79",
    ],
  },
};
