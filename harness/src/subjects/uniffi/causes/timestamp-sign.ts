import { timeOf } from "../../../model/type.js";
import type { Cause } from "../../cause-kit.js";

export const timestampSign: Cause = {
  id: "timestamp-sign",
  title: "A time in the last second before 1970 arrives as far after it",
  severity: "wrong-value",
  explanation:
    "A timestamp crosses as its distance from 1970, in whole seconds and nanoseconds, and only the seconds have a " +
    "sign. Within one second of 1970 they are 0, so the sign is lost, in both directions and every language.",
  versions: ["0.33.0"],
  proof: {
    kind: "prediction",
    value: (sent, { type }) =>
      timeOf(type) === "timestamp" && sent.kind === "integer" && sent.value < 0n && sent.value > -1_000_000_000n
        ? { ...sent, value: -sent.value }
        : undefined,
  },
  witnesses: {
    kotlin: ["009a7ebb", "3618790a"],
    swift: ["be3378c0", "c4fab4dc"],
    python: ["eb8b3406", "fbfc3eae"],
    ruby: ["55f4b208", "eeaa44da"],
  },
};
