import { floatNumber, quietNaN } from "../../../model/value.js";
import type { Cause } from "../../cause-kit.js";
import { isInBuffer } from "./in-buffer.js";

export const rubyPackF32Nan: Cause = {
  id: "ruby-pack-f32-nan",
  title: "An `f32` NaN inside a container loses its sign and payload on the way from Ruby",
  severity: "wrong-value",
  explanation:
    "The Ruby bindings write an f32 inside a buffer with `Array#pack`, which turns every NaN into the plain quiet " +
    "one. The sign and payload are lost, although the Float holds them.",
  versions: ["0.33.0"],
  proof: {
    kind: "prediction",
    value(sent, place) {
      const isPacked = place.direction === "to-rust" && place.type.kind === "f32" && isInBuffer(place);
      return isPacked && sent.kind === "float" && Number.isNaN(floatNumber("f32", sent.bits))
        ? { ...sent, bits: quietNaN.f32 }
        : undefined;
    },
  },
  witnesses: { ruby: ["86194218"] },
};
