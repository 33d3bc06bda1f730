import type { Cause } from "../../../cause-kit.js";

export const scaffoldLacksSymbols: Cause = {
  id: "0.3-scaffold-lacks-symbols",
  title: "The scaffold lacks the header's symbols for async functions, iterators and builders",
  severity: "other",
  explanation:
    "The header and the bindings call an async function `NAME_async`, and the scaffold defines it as `NAME`. The " +
    "scaffold also has no stubs for an iterator's `_next` and `_destroy`, or for a builder.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { c: ["bb3c41eb"] },
};
