import type { Cause } from "../../../cause-kit.js";

export const pythonIteratorBytes: Cause = {
  id: "0.3-python-iterator-bytes",
  title: "An iterator of bytes fails in Python",
  severity: "crash",
  explanation:
    "An iterator's `_next` has no slot for the length of an item, and the Python wrapper fails on an item of " +
    "bytes.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["ac96eadc"] },
};
