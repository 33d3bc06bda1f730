import type { Cause } from "../../cause-kit.js";

export const underscoreDigitName: Cause = {
  id: "underscore-digit-name",
  title:
    "a name with a digit after its leading underscores, as parameter: the generated code does not compile: a syntax error",
  severity: "build",
  explanation: "Changing a name's case strips its leading underscores, so `_1` becomes `1`, which is no identifier.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["1054aad9"], ruby: ["79f7b83d"], swift: ["9b93ae9c"] },
};
