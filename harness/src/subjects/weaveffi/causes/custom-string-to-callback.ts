import type { Cause } from "../../cause-kit.js";

export const customStringToCallback: Cause = {
  id: "custom-string-to-callback",
  title: "a string passed to a callback arrives as something else",
  severity: "wrong-value",
  explanation:
    "To pass a custom type that crosses as a string to a callback, the macros lend the text of a temporary that " +
    "is dropped before the call. The callback reads freed memory.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["0ceb158f"],
    "c-static": ["19ede44d"],
    "c-windows": ["0079e0c0"],
    cpp: ["e75221cd"],
    dart: ["360e8966"],
    dotnet: ["36ebe98c"],
    go: ["4cb768d7"],
    kotlin: ["9f8ff560"],
    node: ["7382c989"],
    python: ["13c14e27"],
    ruby: ["94efac5c"],
    swift: ["a708d35a"],
    wasm: ["e68c511c"],
  },
};
