import type { Cause } from "../../../cause-kit.js";

export const asyncSymbol: Cause = {
  id: "0.3-async-symbol",
  title: "An async function is imported under a name that the library does not export",
  severity: "crash",
  explanation:
    "The header has an async function as `NAME_async`. The bindings import it as `NAME` too, or only so, and the " +
    "library has no such symbol.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["21ba4ff8"], dotnet: ["30cde4c3"] },
};
