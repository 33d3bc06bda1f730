import { type Cause, types } from "../../cause-kit.js";
import { isReadFromSlice } from "./triggers.js";

export const interoptopusEnumSlice: Cause = {
  id: "interoptopus-enum-slice",
  title: "Reading a slice of enums throws in C#",
  severity: "crash",
  explanation: "A C# slice finds the size of its item with `Marshal.SizeOf`, which throws for an enum.",
  versions: ["0.14.27"],
  proof: {
    kind: "mend",
    trigger: types((place) => (place.type.kind === "enum" && isReadFromSlice(place) ? { kind: "i32" } : undefined)),
    edits: [
      {
        file: /\.cs$/,
        anchor: /var size = Marshal\.SizeOf\(typeof\((\w+)\)\);/,
        replacement:
          "if (typeof($1).IsEnum) return ($1) global::System.Enum.ToObject(typeof($1), Marshal.ReadInt32(data, 4 * i)); $&",
      },
    ],
  },
  witnesses: { dotnet: ["c8d2bad7"] },
};
