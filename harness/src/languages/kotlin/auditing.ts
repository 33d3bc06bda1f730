import { misuseKinds } from "../../model/audit-patterns.js";
import { type Auditing, allMisuse, closedEnums, fixedIntegers, onPoisonedHeap } from "../auditing.js";
import type { KotlinStyle } from "./style.js";

export function auditing(style: KotlinStyle): Auditing {
  const flags = 'JAVA_FLAGS="${JAVA_FLAGS:-} -Xcheck:jni -Xmn4m"';
  return {
    instrument: onPoisonedHeap(["-Xcheck:jni", "frequent collection"], flags),
    ...allMisuse(misuseKinds, style.release, { ...fixedIntegers, ...closedEnums }),
  };
}
