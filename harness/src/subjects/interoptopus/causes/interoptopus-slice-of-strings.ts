import type { Cause } from "../../cause-kit.js";

export const interoptopusSliceOfStrings: Cause = {
  id: "interoptopus-slice-of-strings",
  title: "the generated code does not compile: a syntax error",
  severity: "build",
  explanation:
    "A slice is named `Slice` and then the name of its item. For an `AsciiPointer` that name is `*const i8`, " +
    "which is no identifier.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: {
    c: ["0c8f918e", "f21aa82f"],
    "c-windows": ["9410a081", "b2d33d49"],
    dotnet: ["4bd268ed", "a94c3a36"],
    python: ["46b9b63e", "e7ccc15c"],
  },
};
