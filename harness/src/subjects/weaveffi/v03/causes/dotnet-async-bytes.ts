import type { Cause } from "../../../cause-kit.js";

export const dotnetAsyncBytes: Cause = {
  id: "0.3-dotnet-async-bytes",
  title: "An async function that returns bytes or a list does not compile in C#",
  severity: "build",
  explanation:
    "The C# completion callback of an async function hands the task the pointer to returned bytes or a list, with " +
    "no conversion.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["22b4baba", "e1c82548"] },
};
