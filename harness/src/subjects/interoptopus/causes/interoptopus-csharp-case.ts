import { type Cause, collisions } from "../../cause-kit.js";
import { upperCamel } from "../../heck-names.js";

const trigger = collisions((name, position) => (position === "method" ? upperCamel(name) : undefined));

export const interoptopusCsharpCase: Cause = {
  id: "interoptopus-csharp-case",
  title: "Two methods that differ only in case or underscores become one in C#",
  severity: "build",
  explanation:
    "C# gets each method's name in upper camel case, and nothing checks that `find_all` and `findAll` stay apart.",
  versions: ["0.14.27", "0.16.6"],
  proof: { kind: "removal", trigger },
  witnesses: { dotnet: ["bd74e42a", "c5cffeca"] },
};
