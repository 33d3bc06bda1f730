import { setTimeout } from "node:timers/promises";
import type { Built } from "../../build/built.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import type { Fault } from "../../model/fault.js";
import { generatorToolchain } from "../../subjects/subject.js";
import { patience } from "../../support/patience.js";
import type { Repeater } from "./repeater.js";
import { type Circumstance, again, circumstances, together } from "./variation.js";

/** Two things in an order that is left to chance come out the same every other time. Many things do not. */
const fewSignatures = 8;
const repeatsOfFew = 3;
/** Before a difference is put down to a circumstance, chance is ruled out. */
const repeatsToRuleOut = 7;

const fixedByVenue = new WeakMap<LaneSetup, Promise<Circumstance[]>>();

async function probe({ crateBuilder, lane, folder }: Built): Promise<Circumstance[]> {
  const fixed: Circumstance[] = [];
  for (const circumstance of circumstances) {
    if (circumstance.needs === undefined) continue;
    const command = { script: circumstance.needs.script, cwd: folder, timeoutSeconds: patience(60) };
    if (
      (await crateBuilder.executor.run(generatorToolchain(crateBuilder.subject.dialect, lane), command)).exitCode !== 0
    )
      fixed.push(circumstance);
  }
  return fixed;
}

/** Those that cannot be changed where this lane runs. */
export function fixedCircumstances(built: Built): Promise<Circumstance[]> {
  const fixed = fixedByVenue.get(built.setup) ?? probe(built);
  fixedByVenue.set(built.setup, fixed);
  return fixed;
}

async function byChance(repeater: Repeater, repeats: number): Promise<Fault | undefined> {
  let fault: Fault | undefined;
  for (let done = 0; done < repeats && !fault; done++) fault = await repeater.compare(again);
  return fault;
}

/** `steady` is false when the output differs with nothing changed, so that no other comparison can mean anything. */
export async function varyCircumstances(
  repeater: Repeater,
  varied: readonly Circumstance[],
): Promise<{ readonly faults: Fault[]; readonly steady: boolean }> {
  await repeater.works();
  const firstEnded = Date.now();
  const changed = await repeater.compare(together(varied));
  const isSmall = repeater.built.plan.whole.signatures.length <= fewSignatures;
  // A time stamp in seconds must get the same symptom, however quick the generator is.
  await setTimeout(Math.max(0, firstEnded + 1000 - Date.now()));
  const chance = await byChance(repeater, changed ? repeatsToRuleOut : isSmall ? repeatsOfFew : 1);
  if (chance) return { faults: [chance], steady: false };
  if (changed === undefined) return { faults: [], steady: true };
  const causes = await repeater.compareEach(varied);
  return { faults: causes.length > 0 ? causes : [changed], steady: true };
}
