import { misuseKinds } from "../../model/audit-patterns.js";
import { type Auditing, allMisuse, onPoisonedHeap } from "../auditing.js";
import type { PythonStyle } from "./style.js";

export function auditing(style: PythonStyle): Auditing {
  return {
    instrument: onPoisonedHeap(["development mode", "collector stress"], "PYTHONDEVMODE=1 BINDCHECK_STRESS=1"),
    ...allMisuse(misuseKinds, style.release),
  };
}
