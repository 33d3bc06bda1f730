import { misuseKinds } from "../../model/audit-patterns.js";
import { type Auditing, allMisuse, onPoisonedHeap } from "../auditing.js";
import type { RubyStyle } from "./style.js";

export function auditing(style: RubyStyle): Auditing {
  // `GC.stress` would collect the whole heap at every allocation, which takes minutes for one signature.
  const frequent = "RUBY_GC_MALLOC_LIMIT=262144 RUBY_GC_MALLOC_LIMIT_MAX=262144";
  return { instrument: onPoisonedHeap(["frequent collection"], frequent), ...allMisuse(misuseKinds, style.release) };
}
