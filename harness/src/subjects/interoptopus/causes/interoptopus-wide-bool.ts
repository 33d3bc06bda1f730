import { type Cause, types } from "../../cause-kit.js";

export const interoptopusWideBool: Cause = {
  id: "interoptopus-wide-bool",
  title: "C# takes a `bool` in a signature for four bytes",
  severity: "wrong-value",
  explanation:
    "C# imports Rust's one-byte `bool` with no `MarshalAs` in a signature, so .NET takes it for four bytes. A " +
    "result's upper bytes are whatever the register held, so `false` may arrive as `true`.",
  versions: ["0.14.27"],
  proof: [
    {
      kind: "prediction",
      states: ({ symptom }) =>
        /^C# declares a (parameter|result) as bool of 32 bits where the library has bool$/.test(symptom),
    },
    {
      kind: "mend",
      trigger: types(({ type, slots }) =>
        type.kind === "bool" && slots.length === 1 && slots[0] === "result" ? { kind: "u8" } : undefined,
      ),
      edits: [
        {
          file: /\.cs$/,
          anchor: /public static extern bool /,
          replacement: "[return: MarshalAs(UnmanagedType.I1)] $&",
        },
      ],
      fails: ({ symptom }) => symptom === "from-rust bool changes",
    },
  ],
  witnesses: { dotnet: ["923388ac", "9df19619", "d3a74a1a"] },
};
