import { type Cause, types } from "../../cause-kit.js";
import { inCall } from "./triggers.js";

export const interoptopusBoolArray: Cause = {
  id: "interoptopus-bool-array",
  title: "C# gives each `bool` of a struct's array four bytes",
  severity: "wrong-value",
  explanation:
    "An array in a struct is written as a field for each item. A plain `bool` field gets " +
    "`MarshalAs(UnmanagedType.I1)`, and these do not. So .NET takes each for four bytes, and misplaces what " +
    "follows.",
  versions: ["0.14.27"],
  proof: {
    kind: "mend",
    trigger: types(({ type, slots }) =>
      type.kind === "bool" && slots.at(-1) === "array" ? { kind: "u8" } : undefined,
    ),
    edits: [
      {
        file: /\.cs$/,
        anchor: /(?:\[MarshalAs\(\w+\.I1\)\]\s+)?(public bool \w+;)/,
        replacement: "[MarshalAs(UnmanagedType.I1)] $1",
      },
    ],
    fails: (fault) => inCall(fault) || fault.check === "layout",
  },
  witnesses: { dotnet: ["5685c1d5", "5dc8f4e2", "95d6c823"] },
};
