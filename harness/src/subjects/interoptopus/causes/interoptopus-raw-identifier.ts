import type { Cause } from "../../cause-kit.js";

export const interoptopusRawIdentifier: Cause = {
  id: "interoptopus-raw-identifier",
  title: "a name that is taken, as parameter: the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "The macros keep the `r#` of a raw identifier. It is written into the bindings, or into the symbol of a " +
    "service's method, where the macro panics.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { all: ["6cd32afd"], c: ["4915f10c"], "c-windows": ["68728894"], dotnet: ["581665bc", "e9408da8"] },
};
