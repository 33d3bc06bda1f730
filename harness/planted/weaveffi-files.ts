import { type Edits, type PlantedFault, substitute } from "./planted-fault.js";

/** WeaveFFI's files, as far as one fault or another is planted in them. */
const files = {
  cpp: "probe.hpp",
  dart: "lib/src/api.dart lib/src/runtime/*.dart",
  dotnet: "Probe.cs Runtime.cs",
  go: "bindings.go runtime.go",
  kotlin: "src/main/kotlin/probe/*.kt",
  node: "index.js runtime.js native.js",
  python: "probe/probe.py",
  ruby: "lib/probe.rb lib/probe/runtime.rb",
  swift: "Sources/Probe/*.swift",
  wasm: "index.js runtime.js linear.js",
};

/** A substitution for each of these lanes of WeaveFFI. */
export function inWeaveffi(substitutions: Partial<Record<keyof typeof files, string>>): Edits {
  return Object.fromEntries(
    Object.entries(substitutions).map(([language, each]) => [language, substitute(files[language as "go"], each)]),
  );
}

export const weaveffi = (idl: string): Pick<PlantedFault, "subject" | "check" | "idl"> => ({
  subject: "weaveffi",
  check: "ownership",
  idl,
});
export const small = "harness/test/cases/small.yml";
