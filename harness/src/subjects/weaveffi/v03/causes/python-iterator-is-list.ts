import type { Cause } from "../../../cause-kit.js";

export const pythonIteratorIsList: Cause = {
  id: "0.3-python-iterator-is-list",
  title: "A returned iterator is a `list` in Python",
  severity: "wrong-value",
  explanation:
    "The IDL reference promises a lazy iterator, and the wrapper is annotated `Iterator`. It drains the library's " +
    "iterator and returns a `list`, on which `next` fails, and which starts again when it is read past its end.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["351bfcee"] },
};
