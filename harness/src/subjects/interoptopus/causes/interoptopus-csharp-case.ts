import { type Cause, collisions } from "../../cause-kit.js";
import { upperCamel } from "../../heck-names.js";

const trigger = collisions((name, position) => (position === "method" ? upperCamel(name) : undefined));

/** 0.16 drops the underscores of a type's name, and raises the letter after each. */
const ofTypes = collisions((name, position) =>
  position === "type" ? name.replace(/(?:^|_+)(.?)/g, (_, first: string) => first.toUpperCase()) : undefined,
);

export const interoptopusCsharpCase: Cause = {
  id: "interoptopus-csharp-case",
  title: "Two names that differ only in case or underscores become one in C#",
  severity: "build",
  explanation:
    "C# gets each method's name in upper camel case, and in 0.16 each type's. Nothing checks that `find_all` and " +
    "`findAll` stay apart.",
  versions: ["0.14.27", "0.16.6"],
  proof: [
    { kind: "removal", trigger },
    { kind: "removal", versions: ">=0.16", trigger: ofTypes },
  ],
  witnesses: { dotnet: ["a8a437ab", "bd74e42a", "c5cffeca"] },
};
