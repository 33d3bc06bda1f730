import type { Cause } from "../../cause-kit.js";

export const jsLeadingBom: Cause = {
  id: "js-leading-bom",
  title: "a returned string loses a leading U+FEFF",
  severity: "wrong-value",
  explanation: "Strings are decoded by a `TextDecoder` without `ignoreBOM`, which drops a leading U+FEFF.",
  versions: ["0.26.0"],
  proof: { kind: "removal" },
  witnesses: { node: ["e40df978"], wasm: ["def2f511"] },
};
