import { misuseKinds } from "../../model/audit-patterns.js";
import { type Auditing, allMisuse, onPoisonedHeap, withSanitizedGlue } from "../auditing.js";
import type { PythonStyle } from "./style.js";

export function auditing(style: PythonStyle): Auditing {
  const own = onPoisonedHeap(["development mode", "collector stress"], "PYTHONDEVMODE=1 BINDCHECK_STRESS=1");
  return {
    instrument: style.extension ? withSanitizedGlue(own) : own,
    ...allMisuse(misuseKinds, style.release),
  };
}
