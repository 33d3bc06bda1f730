import type { Cause } from "../../cause-kit.js";

export const underscoreName: Cause = {
  id: "underscore-name",
  title: "a name of underscores alone, as parameter: the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "Changing a name's case works word by word, and a name of underscores alone has no words. The target writes " +
    "an empty name, or one that its language reserves, and the package does not compile.",
  versions: ["0.3.0", "0.4.0", "0.26.0"],
  proof: { kind: "removal" },
  witnesses: {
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
