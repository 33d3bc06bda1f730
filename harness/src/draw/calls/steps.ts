import { serialsIn } from "../../model/features.js";
import { type Call, type Step, replyValues } from "../../model/scenario.js";
import { type Dice, times } from "../dice.js";
import { keyOfAll } from "../values/key.js";
import type { Scene } from "../values/scene.js";
import type { CallDrawer } from "./calls.js";

export function callStep(call: Call): Step {
  return { kind: "call", call };
}

/** Calls in flight together. Rust tells them apart by their arguments, so equal arguments get equal replies. */
export function flightSteps(calls: CallDrawer, scene: Scene, size: number): Step[] {
  const byArguments = new Map<string, Call>();
  const flight = times(size, (at): Call[] => {
    const fails = at % 4 === 2 && calls.exchange.failureCount > 0;
    const call = calls.call(scene, { small: true, ...(fails && { outcome: "failure" }) });
    const key = keyOfAll(call.args);
    const twin = byArguments.get(key);
    if (twin === undefined) byArguments.set(key, call);
    else if (!calls.has("shared-objects") && serialsIn(replyValues(twin.reply), "object").length > 0) return [];
    return [twin ?? call];
  });
  return [{ kind: "flight", calls: flight.flat() }];
}

/** Rust keeps the callbacks of one call, and uses them in later ones. */
export function listenerSteps(calls: CallDrawer, scene: Scene, collects: boolean): Step[] {
  const steps = [callStep(calls.call(scene))];
  // An optional callback may have been absent.
  if (scene.callbacks.length === 0) steps.push(callStep(calls.call(scene)));
  const listeners = scene.callbacks.slice(0, 2);
  return [
    ...steps,
    collects ? { kind: "collect" } : callStep(calls.call(scene, { listeners })),
    callStep(calls.call(scene, { listeners })),
  ];
}

function referenceStep(dice: Dice, { held }: Scene): Step[] {
  if (held.length === 0) return [];
  const kind = dice.pick(["release", "release", "forget", "clone", "clone"] as const);
  const handle = dice.pick(held);
  if (kind === "clone") held.push(handle);
  else held.splice(held.indexOf(handle), 1);
  return [{ kind, serial: handle.serial }];
}

/** Calls that pass and return the same few objects, between steps that take and give up references. */
export function sequenceSteps(dice: Dice, calls: CallDrawer, scene: Scene, collects: boolean): Step[] {
  const count = dice.between(2, 4);
  return times(count, (at): Step[] => {
    const fails = at > 0 && calls.exchange.failureCount > 0 && dice.percent(15);
    const call = callStep(calls.call(scene, fails ? { outcome: "failure" } : {}));
    const between = times(dice.between(at === 0 ? 1 : 0, 2), () => referenceStep(dice, scene)).flat();
    return [call, ...between, ...(collects && at === count - 2 ? [{ kind: "collect" } as const] : [])];
  }).flat();
}
