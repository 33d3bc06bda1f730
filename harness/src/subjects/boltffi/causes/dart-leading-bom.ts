import type { Cause } from "../../cause-kit.js";

export const dartLeadingBom: Cause = {
  id: "dart-leading-bom",
  title: "A string loses a leading U+FEFF on the way to Dart",
  severity: "wrong-value",
  explanation: "Strings are decoded by Dart's UTF-8 decoder, which drops a leading U+FEFF.",
  versions: ["0.32.1"],
  proof: {
    kind: "prediction",
    value: (sent, { direction }) =>
      direction === "from-rust" && sent.kind === "string" && sent.value.startsWith("\ufeff")
        ? { ...sent, value: sent.value.slice(1) }
        : undefined,
  },
  witnesses: { dart: ["f90a2971"] },
};
