import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { upperCamel } from "../../heck-names.js";

const trigger = declaredNames(({ name, position, owner, callable }) => {
  const written = upperCamel(name);
  return position === "method" && (written === owner || (written === "Dispose" && callable?.params.length === 0));
});

export const interoptopusCsharpMembers: Cause = {
  id: "interoptopus-csharp-members",
  title: "A method named `dispose`, or named like its service, does not compile in C#",
  severity: "build",
  explanation: "The class has a `Dispose()` of its own, and C# allows no member with the name of its class.",
  versions: ["0.14.27", "0.16.6"],
  proof: { kind: "removal", trigger },
  witnesses: { dotnet: ["a35e633e", "ab2cdffa"] },
};
