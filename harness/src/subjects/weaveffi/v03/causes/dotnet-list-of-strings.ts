import type { Cause } from "../../../cause-kit.js";

export const dotnetListOfStrings: Cause = {
  id: "0.3-dotnet-list-of-strings",
  title: "A returned list of strings is always empty in C#",
  severity: "wrong-value",
  explanation: "The C# wrapper has no conversion for a returned list of strings, and gives an empty array.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["0e3642e7"] },
};
