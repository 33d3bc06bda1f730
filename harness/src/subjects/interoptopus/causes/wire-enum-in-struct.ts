import { type Cause, types } from "../../cause-kit.js";
import { isWireOnlyEnum, looksWireOnly } from "./wire-rules.js";

const trigger = types((place) => {
  const holder = place.holders.at(-1);
  const isMissed = holder?.kind === "record" && isWireOnlyEnum(place) && !looksWireOnly(place.api, holder);
  return isMissed ? { kind: "string" } : undefined;
});

export const wireEnumInStruct: Cause = {
  id: "wire-enum-in-struct",
  title: "A struct that needs a wire only for an enum in it does not compile",
  severity: "build",
  explanation:
    "`contains_wireonly` does not look into enums. So a struct whose only string or container is inside an enum is " +
    "taken to have a C layout, and is given conversions that the enum lacks.",
  avoid: "Give the struct a `String` or a `Vec` of its own.",
  versions: ["0.16.6"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { dotnet: ["46505d50"] },
};
