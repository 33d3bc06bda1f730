import { type Cause, namesFound } from "../../cause-kit.js";

export const interoptopusLeadingUnderscore: Cause = {
  id: "interoptopus-leading-underscore",
  title: "A parameter loses its leading underscore, even where no name of its own is left",
  severity: "build",
  explanation:
    "`#[ffi_function]` strips one leading underscore from a parameter's name, and does not check what is left. " +
    "`_1` becomes a number, and `_a` collides with `a`.",
  versions: ["0.14.27"],
  proof: {
    kind: "removal",
    trigger: namesFound(({ signatures }) =>
      signatures.flatMap(({ params }) =>
        params
          .filter(
            ({ name }) =>
              /^_\d/.test(name) || params.some((other) => !other.name.startsWith("_") && name === `_${other.name}`),
          )
          .map(({ name }) => ({ name, position: "parameter" as const })),
      ),
    ),
  },
  witnesses: { c: ["dc117023"], "c-windows": ["5db267b4"], dotnet: ["b2a57246"], python: ["11326a45"] },
};
