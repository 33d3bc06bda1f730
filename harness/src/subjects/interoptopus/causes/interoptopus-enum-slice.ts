import type { Cause } from "../../cause-kit.js";

export const interoptopusEnumSlice: Cause = {
  id: "interoptopus-enum-slice",
  title: "a call's result arrives as a failure",
  severity: "crash",
  explanation: "A C# slice finds the size of its item with `Marshal.SizeOf`, which throws for an enum.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["c8d2bad7"] },
};
