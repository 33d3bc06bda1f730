import type { Cause } from "../../cause-kit.js";

export const jsProtoKey: Cause = {
  id: "js-proto-key",
  title: "a returned map changes its keys",
  severity: "wrong-value",
  explanation:
    "A map is read into a plain object with `out[key] = value`. For the key `__proto__` that sets the object's " +
    "prototype, or does nothing, and the entry is lost.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["f3cb4292"], wasm: ["e2d95e84"] },
};
