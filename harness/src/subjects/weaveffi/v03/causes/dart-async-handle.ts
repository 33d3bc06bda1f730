import type { Cause } from "../../../cause-kit.js";

export const dartAsyncHandle: Cause = {
  id: "0.3-dart-async-handle",
  title: "An async function that returns a handle does not compile in Dart",
  severity: "build",
  explanation:
    "The completion callback declares a returned handle as an integer, and passes it to a constructor that takes " +
    "a pointer.",
  versions: ["0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["02ca8382"] },
};
