import type { Cause } from "../../../cause-kit.js";

export const pythonAsyncIndentation: Cause = {
  id: "0.3-python-async-indentation",
  title: "An async function is an `IndentationError` in Python",
  severity: "build",
  explanation:
    "The wrapper of an async function puts the lines that take the result at the depth of the `else:` above them. " +
    "That is an `IndentationError`, so one async function keeps the whole package from being imported.",
  versions: ["0.3.0"],
  proof: { kind: "removal" },
  witnesses: { python: ["c1a407c2"] },
};
