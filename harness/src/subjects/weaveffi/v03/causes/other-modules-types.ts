import type { Cause } from "../../../cause-kit.js";

export const otherModulesTypes: Cause = {
  id: "0.3-other-modules-types",
  title: "A type from another module is named after the module that uses it",
  severity: "crash",
  explanation:
    "The header names a struct after the module that uses it, and declares it under the module that defines it. A " +
    "type from another module is therefore unknown.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["98b616e1", "e3c72f98", "fc131db3", "fcd76430"],
    "c-static": ["4aeaba49", "5291c988", "56390699", "c5febdbe"],
    "c-windows": ["332b651e", "40de1e2b", "480aa9b5", "7914e1ed"],
    cpp: ["a754f5c7", "a9a04e48", "b5b2517d"],
    dart: ["a10e8944"],
    dotnet: ["630d75e9"],
    go: ["31074c6a", "9ef4abb1", "e1090614"],
    python: ["caeccfb2"],
    ruby: ["0bc2c223"],
  },
};
