import type { Cause } from "../../cause-kit.js";

export const interoptopusWideBool: Cause = {
  id: "interoptopus-wide-bool",
  title: "the consumer crashes in a call",
  severity: "wrong-value",
  explanation:
    "C# imports Rust's one-byte `bool` with no `MarshalAs` in a signature, a slice or a struct's array, so .NET " +
    "takes it for four bytes. A result's upper bytes are whatever the register held, and what follows one in " +
    "memory is misplaced.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["1d4338eb", "5685c1d5", "5dc8f4e2", "923388ac", "95d6c823", "9df19619", "d3a74a1a"] },
};
