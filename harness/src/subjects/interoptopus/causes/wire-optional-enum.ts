import { type Cause, types } from "../../cause-kit.js";
import { isWireOnlyEnum } from "./wire-rules.js";

export const wireOptionalEnum: Cause = {
  id: "wire-optional-enum",
  title: "An optional enum that holds a string or a container does not compile in a wire",
  severity: "build",
  explanation:
    "Such an enum is a class in C#. `is_cs_value_type` takes every enum for a struct, so the serialiser asks it for " +
    "`HasValue` and `Value`.",
  versions: ["0.16.6"],
  proof: {
    kind: "removal",
    trigger: types((place) =>
      place.slots.at(-1) === "optional" && isWireOnlyEnum(place) ? { kind: "string" } : undefined,
    ),
    fails: ({ stage }) => stage === "compile",
  },
  witnesses: { dotnet: ["260cd524"] },
};
