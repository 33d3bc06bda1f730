import type { Cause } from "../../cause-kit.js";
import { withoutLeadingBom } from "./predictions.js";

export const jsLeadingBom: Cause = {
  id: "js-leading-bom",
  title: "A string loses a leading U+FEFF on the way to JavaScript",
  severity: "wrong-value",
  explanation: "Strings are decoded by a `TextDecoder` without `ignoreBOM`, which drops a leading U+FEFF.",
  versions: ["0.26.0"],
  proof: { kind: "prediction", value: withoutLeadingBom },
  witnesses: { node: ["e40df978"], wasm: ["def2f511"] },
};
