import { misuseKinds } from "../../model/audit-patterns.js";
import { type Auditing, allMisuse, closedEnums, onPoisonedHeap, oneThread } from "../auditing.js";
import type { DartStyle } from "./style.js";

export function auditing(style: DartStyle): Auditing {
  const flags = 'DART_FLAGS="${DART_FLAGS:-} --new_gen_semi_max_size=1"';
  return {
    instrument: onPoisonedHeap(["frequent collection"], flags),
    ...allMisuse(misuseKinds, style.release, { ...oneThread, ...closedEnums }),
    machineIntegers: true,
  };
}
