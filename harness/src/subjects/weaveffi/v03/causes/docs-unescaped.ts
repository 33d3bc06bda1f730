import type { Declared } from "../../../../model/interface.js";
import { type Cause, shapes } from "../../../cause-kit.js";

/** Only the comments of structs and enums are written, and in Dart those of variants too. An object is a struct. */
const lineBreakInDoc = shapes((api, language) => {
  const lineBreaks = language === "dotnet" ? /[\n\r\u0085\u2028\u2029]/g : /[\n\r]/g;
  let isChanged = false;
  const onOneLine = <T extends Declared>(old: T): T => {
    const doc = old.doc?.replace(lineBreaks, " ");
    isChanged ||= doc !== old.doc;
    return doc === old.doc ? old : { ...old, doc };
  };
  const enums = api.enums.map((each) => ({
    ...onOneLine(each),
    variants: language === "dart" ? each.variants.map(onOneLine) : each.variants,
  }));
  const changed = { ...api, enums, records: api.records.map(onOneLine), objects: api.objects.map(onOneLine) };
  return isChanged ? changed : undefined;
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
