import type { Cause } from "../../cause-kit.js";

export const interoptopusDotnetFreesString: Cause = {
  id: "interoptopus-dotnet-frees-string",
  title: "a block of Rust's is given to another allocator",
  severity: "memory",
  explanation:
    "C# declares a struct's `AsciiPointer` as a `string`. For a returned struct, .NET's marshaller copies the " +
    "text and then frees the pointer, which is Rust's.",
  versions: ["0.14.27"],
  proof: { kind: "removal" },
  witnesses: { dotnet: ["36109f12"] },
};
