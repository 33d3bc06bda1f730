import type { Cause } from "../../../cause-kit.js";

export const cppErrorCodes: Cause = {
  id: "0.3-cpp-error-codes",
  title: "Two modules with the same error code give C++ a duplicate `case`",
  severity: "build",
  explanation:
    "The C++ wrapper turns the error codes of all modules into exceptions in one `switch`. Two modules may use " +
    "one number, which is then a duplicate case.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["33ed4f87", "9401659f"] },
};
