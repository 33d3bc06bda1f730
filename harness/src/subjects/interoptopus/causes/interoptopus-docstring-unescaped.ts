import type { Declared } from "../../../model/interface.js";
import { type Cause, shapes } from "../../cause-kit.js";

/** What ends a Python string in triple quotes early or late, or is read as an escape that needs an argument. */
const breaksString = /"""|["\\]$|\\[NUux]/;

const unescapedDoc = shapes((api) => {
  let isChanged = false;
  const plain = <T extends Declared>(old: T): T => {
    if (!breaksString.test(old.doc ?? "")) return old;
    isChanged = true;
    return { ...old, doc: old.doc?.replace(/["\\]/g, "") };
  };
  const changed = {
    ...api,
    signatures: api.signatures.map(plain),
    records: api.records.map((each) => ({ ...plain(each), fields: each.fields.map(plain) })),
    enums: api.enums.map(plain),
  };
  return isChanged ? changed : undefined;
});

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
