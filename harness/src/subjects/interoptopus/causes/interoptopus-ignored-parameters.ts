import { unnamed } from "../../../model/interface.js";
import { type Cause, namesFound } from "../../cause-kit.js";
import { recordedName } from "./triggers.js";

export const interoptopusIgnoredParameters: Cause = {
  id: "interoptopus-ignored-parameters",
  title: "Two parameters that are written `_` get the same name",
  severity: "build",
  explanation: "`#[ffi_function]` names every parameter that is written `_` `ignored`, so two of them collide.",
  versions: ["0.14.27"],
  proof: {
    kind: "removal",
    // A service numbers those of its members.
    trigger: namesFound(({ signatures }) =>
      signatures.some(
        ({ owner, params }) =>
          owner === undefined &&
          params.some(({ name }) => name === unnamed) &&
          params.filter(({ name }) => recordedName(name, "parameter") === "ignored").length > 1,
      )
        ? [{ name: unnamed, position: "parameter" }]
        : [],
    ),
  },
  witnesses: { c: ["25615fed"], "c-windows": ["9611b9f5"], dotnet: ["e7dab020"], python: ["fe9d555b"] },
};
