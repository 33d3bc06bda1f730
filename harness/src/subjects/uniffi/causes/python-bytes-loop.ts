import type { Cause } from "../../cause-kit.js";

export const pythonBytesLoop: Cause = {
  id: "python-bytes-loop",
  title: "Python copies bytes to Rust one at a time",
  severity: "other",
  explanation:
    "Bytes are lowered into a `RustBuffer` by `_UniffiRustBufferBuilder.write`, which stores them one at a time " +
    "through ctypes, in a Python loop. That costs about 200 ns for each byte, where `ctypes.memmove` would copy " +
    "the block. Strings go through the same loop.",
  versions: ["0.31.1"],
  proof: { kind: "prediction", states: ({ symptom }) => symptom === "bytes to Rust are slow" },
  witnesses: { python: ["a432980f"] },
};
