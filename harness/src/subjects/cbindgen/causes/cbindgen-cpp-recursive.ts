import type { Cause } from "../../cause-kit.js";

export const cbindgenCppRecursive: Cause = {
  id: "cbindgen-cpp-recursive",
  title: "the generated code does not compile",
  severity: "build",
  explanation:
    "In C++, a struct or an enum that reaches itself through a pointer in another struct is named there before it " +
    "is declared. No forward declaration is written.",
  versions: ["0.29.4"],
  proof: { kind: "removal" },
  witnesses: { cpp: ["0043a443", "0b93f516", "79631855", "9287ddc7", "99a9e46c"] },
};
