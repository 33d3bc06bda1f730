import { type PlantedFault, clean, substitute } from "./planted-fault.js";

const common = { subject: "weaveffi", idl: clean, check: "package" } as const;

/** No lane's own build reads what these change, so only the ecosystem's tool can tell. */
export const packageFaults: readonly PlantedFault[] = [
  {
    ...{ ...common, name: "a manifest that its tool refuses", symptom: "package does not build" },
    edits: {
      python: substitute("pyproject.toml", 's/version = "0.1.0"/version = "first"/'),
      ruby: substitute("probe.gemspec", "s/.*s.authors.*//"),
      dotnet: substitute("Probe.csproj", "s{<Version>[^<]*}{<Version>first}"),
      cpp: substitute("CMakeLists.txt", "s/target_include_directories.*//"),
      swift: substitute("Package.swift", 's/, dependencies: \\["CProbe"\\]//'),
    },
  },
  {
    ...{ ...common, name: "a header that vendoring leaves behind", symptom: "package does not build" },
    edits: {
      go: `mkdir include && mv probe.h include && ${substitute("*.go", 's/#include "probe.h"/#include "include\\/probe.h"/')}`,
    },
    detail: /probe\.h/,
  },
  {
    ...{ ...common, name: "a file that is not packed", symptom: "package does not import" },
    edits: {
      python: substitute("pyproject.toml", 's/packages = \\["probe"\\]/packages = []/'),
      ruby: substitute("probe.gemspec", "s{lib/\\*\\*/}{lib/}"),
      node: substitute("package.json", 's/"runtime.js",//'),
      wasm: substitute("package.json", 's/^ *"index.d.ts",//m'),
    },
  },
  {
    ...{ ...common, name: "a dependency that is not declared", symptom: "package does not import" },
    edits: {
      node: substitute("package.json", 's/"koffi": ".*"//'),
      ruby: substitute("probe.gemspec", "s/.*add_dependency.*//"),
    },
    detail: /koffi|ffi/,
  },
];
