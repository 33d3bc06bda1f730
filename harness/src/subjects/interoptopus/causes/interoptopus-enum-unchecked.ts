import { type Cause, misuseEnds } from "../../cause-kit.js";

export const interoptopusEnumUnchecked: Cause = {
  id: "interoptopus-enum-unchecked",
  title: "A number that no variant has reaches Rust as an enum",
  severity: "memory",
  explanation:
    "Python passes an enum as any `int`, and C# lets any integer be cast to one. The exported function takes the " +
    "Rust enum itself, so it is given a value that its type cannot have.",
  versions: ["0.14.27"],
  proof: { kind: "prediction", states: misuseEnds(["enum out of range"], "another value") },
  witnesses: { dotnet: ["e62b5022"], python: ["44e3ced7"] },
};
