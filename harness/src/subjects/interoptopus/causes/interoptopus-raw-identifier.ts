import type { Trigger } from "../../../model/cause.js";
import type { NamePosition } from "../../../model/trial.js";
import { type Cause, names } from "../../cause-kit.js";
import { keywords } from "../../rust/syntax.js";

function rawAt(...positions: readonly NamePosition[]): Trigger {
  return names((name, position) => keywords.has(name) && positions.includes(position));
}

export const interoptopusRawIdentifier: Cause = {
  id: "interoptopus-raw-identifier",
  title: "A raw identifier keeps its `r#`",
  severity: "build",
  explanation:
    "The macros keep the `r#` of a raw identifier. For a parameter or a field it is written into the bindings. " +
    "From the name of a type, a variant or a service's method the macros make another identifier, and panic.",
  versions: ["0.14.27", "0.16.6"],
  proof: [
    { kind: "removal", lanes: ["all"], trigger: rawAt("type", "variant", "error-code", "method") },
    {
      kind: "removal",
      lanes: ["c", "c-windows", "dotnet"],
      trigger: rawAt("parameter", "field", "callback-parameter"),
    },
    // Python's callbacks have no names for their parameters.
    { kind: "removal", lanes: ["python"], trigger: rawAt("parameter", "field") },
  ],
  witnesses: {
    all: ["6cd32afd"],
    c: ["4915f10c"],
    "c-windows": ["68728894"],
    dotnet: ["581665bc", "e9408da8"],
    python: ["21f6c3fe"],
  },
};
