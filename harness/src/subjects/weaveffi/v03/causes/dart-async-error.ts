import type { Cause } from "../../../cause-kit.js";

export const dartAsyncError: Cause = {
  id: "0.3-dart-async-error",
  title: "Dart reads an async function's error after it was freed",
  severity: "memory",
  explanation:
    "The completion callback is a `NativeCallable.listener`, which runs after the library's call has returned. It " +
    "reads the error then, when the library's pointer is no longer valid.",
  versions: ["0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["c9c038ef"] },
};
