import { floatNumber, quietNaN } from "../../../model/value.js";
import type { Cause, Place } from "../../cause-kit.js";

/** A whole argument or result, optional or not, is a C value that the ffi gem converts. */
function isPacked({ direction, slots: [slot, ...inner] }: Place): boolean {
  const isByValue = slot !== "error-field" && (inner.length === 0 || (inner.length === 1 && inner[0] === "optional"));
  return direction === "to-rust" && !isByValue;
}

export const rubyPackF32Nan: Cause = {
  id: "ruby-pack-f32-nan",
  title: "An `f32` NaN in a container or a field loses its sign and payload on the way from Ruby",
  severity: "wrong-value",
  explanation:
    "The Ruby bindings write an f32 inside a buffer or an array with `Array#pack`, which turns every NaN into the " +
    "plain quiet one. The sign and payload are lost, although the Float holds them.",
  versions: ["0.26.0"],
  proof: {
    kind: "prediction",
    value: (sent, place) =>
      isPacked(place) && sent.kind === "float" && sent.width === "f32" && Number.isNaN(floatNumber("f32", sent.bits))
        ? { ...sent, bits: quietNaN.f32 }
        : undefined,
  },
  witnesses: { ruby: ["94c9c1b9"] },
};
