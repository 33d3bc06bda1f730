import type { Cause } from "../../cause-kit.js";

export const customScalarInContainer: Cause = {
  id: "custom-scalar-in-container",
  title: "a call fails before it reaches Rust",
  severity: "crash",
  explanation:
    "The macros pass a list or an optional of a custom type in a value buffer. The bindings go by the custom " +
    "type's representation, and for a scalar pass a typed array or a small struct. Every such call fails or " +
    "crashes.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["547e2307"],
    "c-static": ["23935e51"],
    "c-windows": ["098e4f24"],
    cpp: ["0bcd7561"],
    dart: ["5178fcf5"],
    dotnet: ["5ae49094"],
    go: ["7d9f9ab5"],
    kotlin: ["196fb940"],
    node: ["a013f861"],
    python: ["3bf23fa0", "911799b9"],
    ruby: ["8fc90658"],
    swift: ["0a8d5008"],
    wasm: ["83c36547"],
  },
};
