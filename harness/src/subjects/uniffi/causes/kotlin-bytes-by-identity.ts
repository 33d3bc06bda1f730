import type { Fault } from "../../../model/fault.js";
import { callsOf } from "../../../model/scenario.js";
import type { Trial } from "../../../model/trial.js";
import { type Value, childrenOf } from "../../../model/value.js";
import type { Cause } from "../../cause-kit.js";

function holdsBytes(value: Value): boolean {
  return value.kind === "bytes" || childrenOf(value).some(holdsBytes);
}

/** A result is unlike its twin if it has bytes in it. One whose bytes are absent must still be equal. */
function isPredicted({ symptom, scenario: place = 0 }: Fault, { scenarios }: Trial): boolean {
  const scenario = scenarios[place];
  const reply = scenario && callsOf(scenario)[0]?.reply;
  const value = reply?.kind === "return" ? reply.value : undefined;
  return symptom === "equality: results with the same fields are not equal" && value !== undefined && holdsBytes(value);
}

export const kotlinBytesByIdentity: Cause = {
  id: "kotlin-bytes-by-identity",
  title: "Two Kotlin records with the same bytes are not equal",
  severity: "wrong-value",
  explanation:
    "A record is a `data class`, whose `equals` compares a `ByteArray` by identity. So is a variant with data. " +
    "This is uniffi-rs#1985.",
  avoid: "Compare the bytes with `contentEquals`.",
  versions: ["0.33.0"],
  proof: { kind: "prediction", states: isPredicted },
  witnesses: { kotlin: ["2640a61c"] },
};
