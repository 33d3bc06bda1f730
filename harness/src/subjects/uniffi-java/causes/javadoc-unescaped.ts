import { type Cause, texts } from "../../cause-kit.js";

/** A backslash begins an escape only after an even number of others. */
const breaksComment = /\*(?=\/)|(?<=(?<!\\)(?:\\\\)*)\\(?=u)(?!u+[\da-fA-F]{4})/g;

const trigger = texts("doc", (doc, bearer) => (bearer === "parameter" ? doc : doc.replace(breaksComment, " ")));

export const javadocUnescaped: Cause = {
  id: "javadoc-unescaped",
  title: "A doc comment with `*/` or `\\u` in it does not compile",
  severity: "build",
  explanation:
    "The comment goes into Javadoc as it is. `*/` ends it, and Java reads `\\u` as an escape even in a comment, so a " +
    "path such as `C:\\users` is an error.",
  versions: ["0.5.2"],
  proof: { kind: "removal", trigger },
  witnesses: { java: ["67ddd9d2", "ac5ff095"] },
};
