import { type Cause, texts } from "../../cause-kit.js";

/** What ends a Python string in triple quotes early or late, or is read as an escape that needs an argument. */
const breaksString = /"""|["\\]$|\\[NUux]/;

const unescapedDoc = texts("doc", (doc, bearer) =>
  ["signature", "record", "field", "enum"].includes(bearer) && breaksString.test(doc) ? doc.replace(/["\\]/g, "") : doc,
);

export const interoptopusDocstringUnescaped: Cause = {
  id: "interoptopus-docstring-unescaped",
  title: "A doc comment that ends in a quote breaks the Python module",
  severity: "build",
  explanation:
    "The Python backend puts a doc comment between triple quotes as it is. A quote at its end, three quotes in it " +
    "or a backslash that Python reads as an escape gives a syntax error.",
  versions: ["0.14.27"],
  proof: { kind: "removal", trigger: unescapedDoc },
  witnesses: { python: ["33eb6886"] },
};
