import type { Cause } from "../../../cause-kit.js";

export const dartErrorCode: Cause = {
  id: "0.3-dart-error-code",
  title: "Every error has the code 0 in Dart",
  severity: "wrong-value",
  explanation: "`_checkError` clears the error before it reads the code, so every exception has the code 0.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["536aff14"] },
};
