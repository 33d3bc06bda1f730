import type { Cause } from "../../cause-kit.js";
import { isInWire } from "./wire-rules.js";

export const wireSignedUsize: Cause = {
  id: "wire-signed-usize",
  title: "A large `usize` in a wire arrives negative",
  severity: "wrong-value",
  explanation:
    "In a wire both `usize` and `isize` are a `long`, so a `usize` of 2^63 or more changes its sign. Outside a wire " +
    "it is a `nuint`.",
  avoid: "Use `u64`.",
  versions: ["0.16.6"],
  proof: {
    kind: "prediction",
    value: (sent, place) =>
      place.type.kind === "u64" &&
      place.type.pointerSized &&
      place.direction === "from-rust" &&
      isInWire(place) &&
      sent.kind === "integer" &&
      sent.value >= 1n << 63n
        ? { ...sent, value: BigInt.asIntN(64, sent.value) }
        : undefined,
  },
  witnesses: { dotnet: ["0d18c5e8", "8a77893a"] },
};
