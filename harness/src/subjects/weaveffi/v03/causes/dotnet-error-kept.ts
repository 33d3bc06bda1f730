import type { Cause } from "../../../cause-kit.js";

export const dotnetErrorKept: Cause = {
  id: "0.3-dotnet-error-kept",
  title: "C# never frees an error's message",
  severity: "leak",
  explanation: "The C# wrapper copies an error's message into an exception, and never calls `weaveffi_error_clear`.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["68c4d98e"] },
};
