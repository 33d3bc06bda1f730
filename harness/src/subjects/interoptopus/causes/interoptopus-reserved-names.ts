import type { Cause } from "../../cause-kit.js";

export const interoptopusReservedNames: Cause = {
  id: "interoptopus-reserved-names",
  title: "a name that the language reserves, as parameter: the generated code does not compile",
  severity: "build",
  explanation:
    "Names are written as they are, although the target language reserves them or the bindings use them for " +
    "something else.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { c: ["7fba5c54"], dotnet: ["0c7830a4", "9a22553b"], python: ["674d2eb3", "71a058c2"] },
};
