import { misuseKinds } from "../../model/audit-patterns.js";
import { type Auditing, allMisuse, because, onPoisonedHeap, oneThread } from "../auditing.js";
import type { JavaScriptStyle } from "./style.js";

const frequent = 'NODE_OPTIONS="${NODE_OPTIONS:-} --max-semi-space-size=1"';

export function nodeAuditing(style: JavaScriptStyle): Auditing {
  return {
    instrument: onPoisonedHeap(["frequent collection"], frequent),
    ...allMisuse(misuseKinds, style.release, oneThread),
  };
}

export function wasmAuditing(style: JavaScriptStyle): Auditing {
  const inline = because("On wasm32 a future ends or fails before its call returns.", [
    "cancel races completion",
    "exit with calls in flight",
  ]);
  return {
    instrument: { watchers: ["frequent collection"], settings: `export ${frequent}` },
    threadless: true,
    ...allMisuse(misuseKinds, style.release, { ...oneThread, ...(!style.pollsFutures && inline) }),
  };
}
