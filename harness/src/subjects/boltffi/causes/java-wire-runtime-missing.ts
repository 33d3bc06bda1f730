import type { Cause } from "../../cause-kit.js";

export const javaWireRuntimeMissing: Cause = {
  id: "java-wire-runtime-missing",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "The Java target writes its wire runtime only when it finds a declaration that needs it, and misses a " +
    "callback method whose error is an enum without fields. The callback encodes that error with `WireWriter`, so " +
    "the output does not compile unless something else in the interface brings the runtime in.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { java: ["89ceaf3e"] },
};
