import type { Cause } from "../../cause-kit.js";
import { recased } from "./casing.js";
import { type DeclaredName, declaredNames } from "../../declared-names.js";

function isLost(declared: DeclaredName, language: string): boolean {
  const { name, role } = declared;
  if (!/^_+$/.test(name)) return false;
  if (recased(declared, language) === undefined) return language === "kotlin" || (language === "swift" && name === "_");
  // Python's base class makes way for an error named `Error`, and `static ()` is a method to JavaScript.
  if (language === "python") return role !== "error";
  return !(["node", "wasm"].includes(language) && role === "static");
}

export const underscoreName: Cause = {
  id: "underscore-name",
  title: "A name of underscores alone becomes an empty name",
  severity: "build",
  explanation:
    "Changing a name's case works word by word, and a name of underscores alone has no words. The target writes " +
    "an empty name, or one that its language reserves, and the package does not compile.",
  versions: ["0.3.0", "0.4.0", "0.26.0"],
  proof: { kind: "removal", versions: "0.26.x", trigger: declaredNames(isLost) },
  witnesses: {
    cpp: ["5ff97112"],
    dart: ["415e92e2"],
    dotnet: ["632bda59"],
    go: ["c37910c4"],
    kotlin: ["5fb3cdc5"],
    node: ["7bf96d0e"],
    python: ["9cb68e8b"],
    ruby: ["d554c6b6"],
    swift: ["fa082456"],
    wasm: ["b57a7de0"],
  },
};
