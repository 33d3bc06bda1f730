import type { Cause } from "../../cause-kit.js";
import { isInBuffer } from "./in-buffer.js";

export const rubySignedU8: Cause = {
  id: "ruby-signed-u8",
  title: "A `u8` of 128 or more inside a container reaches Ruby as a negative number",
  severity: "wrong-value",
  explanation:
    "A `u8` inside a buffer is read with the directive `c`, which is signed. Values from 128 up arrive negative.",
  versions: ["0.33.0"],
  proof: {
    kind: "prediction",
    value(sent, place) {
      const isRead = place.direction === "from-rust" && place.type.kind === "u8" && isInBuffer(place);
      return isRead && sent.kind === "integer" && sent.value >= 128n
        ? { ...sent, value: sent.value - 256n }
        : undefined;
    },
  },
  witnesses: { ruby: ["12a3c67e", "bd6d9693", "fa58f967"] },
};
