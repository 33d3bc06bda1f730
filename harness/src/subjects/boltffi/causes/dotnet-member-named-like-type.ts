import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { upperCamel } from "../../heck-names.js";

const trigger = declaredNames(
  ({ name, position, owner }) =>
    (position === "field" || position === "method") && owner !== undefined && upperCamel(name) === upperCamel(owner),
);

export const dotnetMemberNamedLikeType: Cause = {
  id: "dotnet-member-named-like-type",
  title: "A field or a method named like its own type, such as `label` of `Label`, does not compile in C#",
  severity: "build",
  explanation: "Members are written in Pascal case, and C# allows none to have the name of the type that declares it.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger },
  witnesses: { dotnet: ["06200b2c", "b5e1896e"] },
};
