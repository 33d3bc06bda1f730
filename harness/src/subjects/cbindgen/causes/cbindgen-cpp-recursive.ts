import type { Cause } from "../../cause-kit.js";
import { earlyUse } from "./early-use.js";

export const cbindgenCppRecursive: Cause = {
  id: "cbindgen-cpp-recursive",
  title: "A recursive type has no forward declaration in the C++ header",
  severity: "build",
  explanation:
    "In C++, a struct or an enum that reaches itself through a pointer in another struct is named there before it " +
    "is declared. No forward declaration is written.",
  versions: ["0.29.4"],
  proof: { kind: "removal", trigger: earlyUse },
  witnesses: { cpp: ["0043a443", "0b93f516", "79631855", "9287ddc7", "99a9e46c"] },
};
