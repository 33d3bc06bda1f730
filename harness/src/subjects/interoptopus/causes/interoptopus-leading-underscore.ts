import type { Cause } from "../../cause-kit.js";

export const interoptopusLeadingUnderscore: Cause = {
  id: "interoptopus-leading-underscore",
  title:
    "a name with a digit after its leading underscores, as parameter: the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "`#[ffi_function]` strips one leading underscore from a parameter's name, and does not check that an " +
    "identifier is left.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { c: ["dc117023"], "c-windows": ["5db267b4"], dotnet: ["b2a57246"], python: ["11326a45"] },
};
