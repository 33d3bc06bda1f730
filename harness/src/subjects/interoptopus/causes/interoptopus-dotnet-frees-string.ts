import { type Cause, types } from "../../cause-kit.js";
import { inCall } from "./triggers.js";

export const interoptopusDotnetFreesString: Cause = {
  id: "interoptopus-dotnet-frees-string",
  title: "C# frees the string in a returned struct, which is Rust's",
  severity: "memory",
  explanation:
    "C# declares a struct's `AsciiPointer` as a `string`. For a returned struct, .NET's marshaller copies the " +
    "text and then frees the pointer, which is Rust's.",
  versions: ["0.14.27"],
  proof: {
    kind: "removal",
    // What a slice points to is read without being freed.
    trigger: types(({ type, slots }) =>
      type.kind === "string" && slots[0] === "result" && slots.includes("field") && !slots.includes("list")
        ? { kind: "bytes" }
        : undefined,
    ),
    fails: inCall,
  },
  witnesses: { dotnet: ["36109f12"] },
};
