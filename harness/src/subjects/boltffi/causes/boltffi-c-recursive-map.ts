import type { Cause } from "../../cause-kit.js";

export const boltffiCRecursiveMap: Cause = {
  id: "boltffi-c-recursive-map",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "The struct of a map's entry holds its value whole. For an enum that holds a map of itself, the header " +
    "declares that struct while the enum is still incomplete.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { c: ["93bb6d9a"] },
};
