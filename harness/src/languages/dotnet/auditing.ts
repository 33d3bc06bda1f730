import { misuseKinds } from "../../model/audit-patterns.js";
import { type Auditing, allMisuse, fixedIntegers, onPoisonedHeap } from "../auditing.js";
import type { DotnetStyle } from "./style.js";

export function auditing(style: DotnetStyle): Auditing {
  // The size is in hex. Only optimised code lets go of a wrapper while a method still uses its handle.
  const variables = "DOTNET_GCgen0size=40000 DOTNET_TieredCompilation=0";
  return {
    instrument: onPoisonedHeap(["frequent collection"], variables),
    ...allMisuse(misuseKinds, style.release, fixedIntegers),
  };
}
