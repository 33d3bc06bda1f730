import { csharpLineBreaks } from "../../../languages/dotnet/line-breaks.js";
import { type Cause, texts } from "../../cause-kit.js";

export const dotnetDocLineSeparator: Cause = {
  id: "dotnet-doc-line-separator",
  title: "A line separator in a doc comment ends the comment in C#",
  severity: "build",
  explanation:
    "The target puts `///` before each of Rust's lines. C# also ends a line at a carriage return, U+0085, U+2028 and " +
    "U+2029, so what follows is read as code.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger: texts("doc", (doc) => doc.replace(csharpLineBreaks("\r"), " ")) },
  witnesses: { dotnet: ["7e5fdba7"] },
};
