import type { Cause } from "../../cause-kit.js";
import { isMessageFromRust } from "./predictions.js";

export const cppMessageNul: Cause = {
  id: "cpp-message-nul",
  title: "An error's message is cut at U+0000 in C++",
  severity: "wrong-value",
  explanation:
    "An error's message crosses with its length, but the C++ exception offers it only through `what()`, which " +
    "ends at the first U+0000.",
  versions: ["0.26.0"],
  proof: {
    kind: "prediction",
    value: (sent, place) =>
      isMessageFromRust(place) && sent.kind === "string" && sent.value.includes("\0")
        ? { kind: "string", value: sent.value.slice(0, sent.value.indexOf("\0")) }
        : undefined,
  },
  witnesses: { cpp: ["0d01ed11", "0e9196b3"] },
};
