import type { Cause } from "../../../cause-kit.js";

export const nulInPassedString: Cause = {
  id: "0.3-nul-in-passed-string",
  title: "A string passed to Rust is cut at U+0000",
  severity: "wrong-value",
  explanation:
    "The header passes a string as a `const char*` with no length, so the library sees only what stands before " +
    "the first U+0000. Only Ruby refuses such a string.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["5492d759"],
    "c-static": ["10202ab2"],
    "c-windows": ["a0c57907"],
    cpp: ["d76cecc3"],
    dart: ["21c92261"],
    dotnet: ["7497e285"],
    go: ["5c01d54e"],
    node: ["1568b502"],
    python: ["58b4f736"],
    ruby: ["5cf2eaa8", "db498c0f"],
  },
};
