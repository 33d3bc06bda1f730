import type { Limit } from "../consumer.js";

export const canonicalKeys: Limit = {
  reason: "Swift finds canonically equivalent strings equal, so a map is sent with only the first of such keys.",
  adapt(value) {
    if (value.kind !== "map") return value;
    const seen = new Set<string>();
    const entries = value.entries.filter(
      ([key]) => key.kind !== "string" || seen.size < seen.add(key.value.normalize("NFC")).size,
    );
    return entries.length === value.entries.length ? value : { kind: "map", entries };
  },
};
