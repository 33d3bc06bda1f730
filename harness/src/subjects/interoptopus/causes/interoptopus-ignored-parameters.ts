import type { Cause } from "../../cause-kit.js";

export const interoptopusIgnoredParameters: Cause = {
  id: "interoptopus-ignored-parameters",
  title: "two names that collide, as parameter: the generated code does not compile: a name is declared twice",
  severity: "build",
  explanation: "`#[ffi_function]` gives every parameter that is written `_` the same name, so two of them collide.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { c: ["25615fed"], "c-windows": ["9611b9f5"], dotnet: ["e7dab020"], python: ["fe9d555b"] },
};
