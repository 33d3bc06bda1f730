import { misuseKinds } from "../../model/audit-patterns.js";
import { type Auditing, allMisuse, fixedIntegers, onPoisonedHeap } from "../auditing.js";
import type { GoStyle } from "./style.js";

export function auditing(style: GoStyle): Auditing {
  const watchers = ["cgo's pointer checks", "checkptr", "ThreadSanitizer", "frequent collection"];
  const variables = [
    "BINDINGS_GCFLAGS=-d=checkptr GODEBUG=cgocheck=1,clobberfree=1 GOGC=10",
    "RACE_DETECTOR=on GORACE='halt_on_error=1 atexit_sleep_ms=0'",
  ].join(" ");
  return {
    instrument: { ...onPoisonedHeap(watchers, variables), rebuilds: true },
    ...allMisuse(misuseKinds, style.release?.("value"), fixedIntegers),
  };
}
