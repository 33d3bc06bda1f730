import type { Cause } from "../../cause-kit.js";

export const jsProtoKey: Cause = {
  id: "js-proto-key",
  title: "The map key `__proto__` is lost on the way to JavaScript",
  severity: "wrong-value",
  explanation:
    "A map is read into a plain object with `out[key] = value`. For the key `__proto__` that sets the object's " +
    "prototype, or does nothing, and the entry is lost.",
  avoid: "Return a list of records, each with a key and a value.",
  versions: ["0.26.0"],
  proof: {
    kind: "prediction",
    value: (sent, { direction, slots }) =>
      direction === "from-rust" && slots.at(-1) === "map-key" && sent.kind === "string" && sent.value === "__proto__"
        ? "lost"
        : undefined,
  },
  witnesses: { node: ["f3cb4292"], wasm: ["e2d95e84"] },
};
