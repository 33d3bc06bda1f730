import type { Cause } from "../../cause-kit.js";

export const rubyPackF32Nan: Cause = {
  id: "ruby-pack-f32-nan",
  title: "a passed float is another NaN",
  severity: "wrong-value",
  explanation:
    "The Ruby bindings write an f32 inside a buffer with `Array#pack`, which turns every NaN into the plain quiet " +
    "one. The sign and payload are lost, although the Float holds them.",
  versions: ["0.33.0"],
  proof: { kind: "removal" },
  witnesses: { ruby: ["86194218"] },
};
