import { csharpLineBreaks } from "../../../../languages/dotnet/line-breaks.js";
import { type Cause, texts } from "../../../cause-kit.js";

/** Only the comments of structs and enums are written, and in Dart those of variants too. An object is a struct. */
const lineBreakInDoc = texts("doc", (doc, bearer, language) => {
  const isWritten = ["record", "enum", "object"].includes(bearer) || (bearer === "variant" && language === "dart");
  return isWritten ? doc.replace(language === "dotnet" ? csharpLineBreaks("\n\r") : /[\n\r]/g, " ") : doc;
});

export const docsUnescaped: Cause = {
  id: "0.3-docs-unescaped",
  title: "The second line of a doc comment is written as code",
  severity: "build",
  explanation: "A comment is written with a marker before its first line only, so its second line is read as code.",
  versions: ["0.3.0"],
  proof: { kind: "removal", trigger: lineBreakInDoc },
  witnesses: { dart: ["30c87e6c", "49b53b04"], dotnet: ["a6ed0576", "b40f2286"] },
};
