import type { Cause } from "../../../cause-kit.js";

export const wideBool: Cause = {
  id: "0.3-wide-bool",
  title: "A `bool` is declared as four bytes, where the header has one",
  severity: "memory",
  explanation:
    "The header's `bool` is one byte, and the bindings declare it as a 32-bit integer. A result's upper three " +
    "bytes are then whatever the register held, and an array or a pointer's target is read and written with the " +
    "wrong width.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: {
    dart: ["682b5532", "e54cde6d"],
    dotnet: ["d24d2956", "e0df6fb0", "e83492cc"],
    python: ["11c2f7e9", "6bca5ff6", "8eac48c7", "be5c5fa3", "e601bc56", "f1ffafec", "f36bee9a", "f6842f53"],
    ruby: ["22a89df5", "28af60a3", "3205b45e", "96d269fd"],
  },
};
