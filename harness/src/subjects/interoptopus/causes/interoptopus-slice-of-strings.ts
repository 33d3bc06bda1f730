import { type Cause, types } from "../../cause-kit.js";

const trigger = types(({ type, slots }) =>
  type.kind === "string" && slots.at(-1) === "list" ? { kind: "bytes" } : undefined,
);

const named = { file: /\.(h|py)$/, anchor: /(?<=slice)\*const i8/i, replacement: "string" };

export const interoptopusSliceOfStrings: Cause = {
  id: "interoptopus-slice-of-strings",
  title: "A slice of strings gets a name that is no identifier",
  severity: "build",
  explanation:
    "A slice is named `Slice` and then the name of its item. For an `AsciiPointer` that name is `*const i8`, " +
    "which is no identifier. In C its pointer is also declared `const const char**`, which C++ refuses.",
  versions: ["0.14.27"],
  proof: [
    {
      kind: "mend",
      lanes: ["c", "c-windows"],
      trigger,
      edits: [named, { file: /\.h$/, anchor: /const const char\*\*/, replacement: "const char* const*" }],
    },
    { kind: "mend", lanes: ["python"], trigger, edits: [named] },
    // A name is not enough here: the overloads would pin a `string[]`, which .NET refuses.
    { kind: "removal", lanes: ["dotnet"], trigger },
  ],
  witnesses: {
    c: ["0c8f918e", "f21aa82f"],
    "c-windows": ["9410a081", "b2d33d49"],
    dotnet: ["4bd268ed", "a94c3a36"],
    python: ["46b9b63e", "e7ccc15c"],
  },
};
