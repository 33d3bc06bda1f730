import { type Cause, wordSet } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const unlisted = wordSet("__arglist __makeref __reftype __refvalue");

export const dotnetReservedNames: Cause = {
  id: "dotnet-reserved-names",
  title: "A parameter or a callback's method named like an unlisted keyword of C#, such as `__arglist`, is not escaped",
  severity: "build",
  explanation:
    "The C# target escapes the keywords in the language's manual. Its compiler reserves four more, which begin with " +
    "two underscores. The public methods drop the underscores, but the native declarations and a callback's table " +
    "keep the name as it is.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: declaredNames(
      ({ name, role }) => unlisted.has(name) && (role === "parameter" || role === "callback-method"),
    ),
  },
  witnesses: { dotnet: ["12b2f286"] },
};
