import type { Cause } from "../../../cause-kit.js";

export const arraysCannotBeFreed: Cause = {
  id: "0.3-arrays-cannot-be-freed",
  title: "The header has no function that frees a returned list or optional number",
  severity: "leak",
  explanation:
    "A returned list is an array that the library allocates, and so is the target of a returned optional number. " +
    "The header declares no function that frees either: `weaveffi_free_bytes` would give the block back with the " +
    "wrong alignment.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["0c7135d2"],
    "c-static": ["1e5aabbc"],
    "c-windows": ["6bd032a8"],
    cpp: ["d7825ddd"],
    dotnet: ["6e0ca967"],
    go: ["fa6d44db"],
    python: ["f1e3da68"],
    ruby: ["424ce91c"],
  },
};
