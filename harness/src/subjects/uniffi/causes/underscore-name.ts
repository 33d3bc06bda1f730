import type { Cause } from "../../cause-kit.js";

export const underscoreName: Cause = {
  id: "underscore-name",
  title: "a name of underscores alone, as parameter: the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "Changing a name's case leaves nothing of a name of underscores alone, and the bindings are written with an " +
    "empty name.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { kotlin: ["cada5693"], python: ["d9a88fd8"], ruby: ["b30e8775"], swift: ["4483ec9d"] },
};
