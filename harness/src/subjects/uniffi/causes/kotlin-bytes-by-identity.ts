import { type Cause, types } from "../../cause-kit.js";

const trigger = types(({ type, slots }) =>
  type.kind === "bytes" && slots[0] === "result" && slots.length > 1 ? { ...type, kind: "string" } : undefined,
);

export const kotlinBytesByIdentity: Cause = {
  id: "kotlin-bytes-by-identity",
  title: "Two Kotlin records with the same bytes are not equal",
  severity: "wrong-value",
  explanation:
    "A record is a `data class`, whose `equals` compares a `ByteArray` by identity. So is a variant with data. " +
    "This is uniffi-rs#1985.",
  avoid: "Compare the bytes with `contentEquals`.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger },
  witnesses: { kotlin: ["2640a61c"] },
};
