import { type Cause, texts } from "../../cause-kit.js";

export const cbindgenDocCarriageReturn: Cause = {
  id: "cbindgen-doc-carriage-return",
  title: "A doc comment with a lone carriage return breaks the C++ header",
  severity: "build",
  explanation:
    "For C++, each line of a doc comment is written after `///`. The doc is split at line feeds alone, but the " +
    "compiler ends a line at a carriage return too, and reads the rest as code.",
  versions: ["0.29.4"],
  proof: { kind: "removal", trigger: texts("doc", (doc) => doc.replace(/\r(?!\n)/g, " ")) },
  witnesses: { cpp: ["931f297d"] },
};
