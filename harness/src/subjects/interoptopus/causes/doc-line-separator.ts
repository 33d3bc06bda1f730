import { csharpLineBreaks } from "../../../languages/dotnet/line-breaks.js";
import { type Cause, texts } from "../../cause-kit.js";

const written: readonly string[] = ["signature", "record", "field", "enum", "variant", "error", "error-code"];

const trigger = texts("doc", (doc, bearer) =>
  written.includes(bearer) ? doc.replace(csharpLineBreaks("\r"), " ") : doc,
);

export const docLineSeparator: Cause = {
  id: "doc-line-separator",
  title: "A line separator in a doc comment ends the comment",
  severity: "build",
  explanation:
    "The backend puts `///` before each of Rust's lines. C# also ends a line at a carriage return, U+0085, U+2028 and " +
    "U+2029, so what follows is read as code.",
  versions: ["0.16.6"],
  proof: { kind: "removal", trigger },
  witnesses: { dotnet: ["e4360364"] },
};
