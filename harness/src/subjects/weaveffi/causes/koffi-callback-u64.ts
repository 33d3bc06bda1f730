import type { Cause } from "../../cause-kit.js";
import { isCallbackArgument } from "./predictions.js";

export const koffiCallbackU64: Cause = {
  id: "koffi-callback-u64",
  title: "A `u64` of 2^63 or more reaches a callback or a promise as a negative number in Node",
  severity: "wrong-value",
  explanation:
    "koffi 3.3.2, which the package pins, hands a callback a `uint64_t` as signed, and the bindings pass it on. A " +
    "`u64` of 2^63 or more arrives negative, as an argument of a callback or as the result of an async function.",
  versions: ["0.26.0"],
  proof: {
    kind: "prediction",
    value: (sent, place) =>
      isCallbackArgument(place) && place.type.kind === "u64" && sent.kind === "integer" && sent.value >= 2n ** 63n
        ? { kind: "integer", value: BigInt.asIntN(64, sent.value) }
        : undefined,
  },
  witnesses: { node: ["0781a951", "9bd3b547"] },
};
