import { type Cause, types } from "../../cause-kit.js";
import { inCall, isReadFromSlice } from "./triggers.js";

export const interoptopusBoolSlice: Cause = {
  id: "interoptopus-bool-slice",
  title: "C# reads a slice of `bool` in steps of four bytes, and past its end",
  severity: "memory",
  explanation:
    "A C# slice reads its items with `Marshal.SizeOf` and `Marshal.PtrToStructure`, to which a `bool` is four " +
    "bytes. Rust's is one.",
  versions: ["0.14.27"],
  proof: {
    kind: "mend",
    trigger: types((place) => (place.type.kind === "bool" && isReadFromSlice(place) ? { kind: "i8" } : undefined)),
    edits: [
      { file: /\.cs$/, anchor: /Marshal\.PtrToStructure<bool>\(ptr\)/, replacement: "Marshal.ReadByte(data, i) != 0" },
    ],
    fails: inCall,
  },
  witnesses: { dotnet: ["1d4338eb"] },
};
