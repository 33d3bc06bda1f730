import type { Cause } from "../../../cause-kit.js";

export const stringWithLength: Cause = {
  id: "0.3-string-with-length",
  title: "Kotlin, Swift and Wasm pass a string's length, which the header does not take",
  severity: "crash",
  explanation:
    "The header takes a string as one `const char*`. The Kotlin, Swift and Wasm targets pass a pointer and a " +
    "length.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { kotlin: ["8011fae6"], swift: ["51f5a7ac"], wasm: ["fbbcbd85"] },
};
