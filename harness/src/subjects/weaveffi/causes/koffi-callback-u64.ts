import type { Cause } from "../../cause-kit.js";

export const koffiCallbackU64: Cause = {
  id: "koffi-callback-u64",
  title: "a returned integer changes",
  severity: "wrong-value",
  explanation:
    "koffi 3.3.2, which the package pins, hands a callback a `uint64_t` as signed, and the bindings pass it on. A " +
    "`u64` of 2^63 or more arrives negative, as an argument of a callback or as the result of an async function.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["0781a951", "9bd3b547"] },
};
