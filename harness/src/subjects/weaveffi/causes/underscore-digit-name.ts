import type { Cause } from "../../cause-kit.js";

export const underscoreDigitName: Cause = {
  id: "underscore-digit-name",
  title:
    "a name with a digit after its leading underscores, as parameter: the generated code does not compile: a syntax error",
  severity: "build",
  explanation: "Changing a name's case strips its leading underscores, so `_1` becomes `1`, which is no identifier.",
  versions: ["0.3.0", "0.4.0", "0.26.0"],
  proof: { kind: "removal" },
  witnesses: {
    dart: ["278cd8c2"],
    dotnet: ["b8a72aec"],
    go: ["8728f36a"],
    kotlin: ["0c430ae7"],
    node: ["fed20e3e"],
    python: ["27b6e8a0", "a60aaaea"],
    ruby: ["80a5f1ae"],
    swift: ["d055e0e3"],
    wasm: ["2bf05c77"],
  },
};
