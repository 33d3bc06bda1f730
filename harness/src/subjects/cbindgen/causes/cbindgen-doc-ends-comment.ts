import { type Cause, texts } from "../../cause-kit.js";

export const cbindgenDocEndsComment: Cause = {
  id: "cbindgen-doc-ends-comment",
  title: "A doc comment with `*/` in it breaks the C header",
  severity: "build",
  explanation:
    "For C, a doc comment is written between `/**` and `*/` as it is. A `*/` in it ends the comment early, and " +
    "the rest is read as code.",
  versions: ["0.29.4"],
  proof: { kind: "removal", trigger: texts("doc", (doc) => doc.replaceAll("*/", "")) },
  witnesses: { c: ["469c3b14"], "c-static": ["e5a16fbe"], "c-windows": ["4229302d"], swift: ["40fbeb66"] },
};
