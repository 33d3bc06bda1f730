import type { Built } from "../../build/built.js";
import { consume } from "../../build/consume.js";
import { errorAndEnd } from "../../build/diagnostics.js";
import { type Timing, blockCopy } from "../../languages/timing.js";
import type { Interface } from "../../model/interface.js";
import { Script, type ScriptSection } from "../../protocol/script.js";
import { HarnessError } from "../../support/errors.js";
import { judgeValues } from "../value/judge.js";
import { type Sample, sampleOf } from "./sample.js";
import { type Workload, invocationOf, scenarioOf } from "./workload.js";

/** A workload, with the interface that a build knows it by. */
export interface Task extends Workload {
  readonly api: Interface;
}

export interface Failure {
  readonly reason: string;
  readonly detail: string;
}

const millisecond = 1e6;
/** Short laps let the median step over whatever else the machine does. */
const lap = { length: millisecond, count: 9, budget: 40 * millisecond };
/** Another size of a signature that has just been called runs much the same code. */
const repeatedWarmUp = 1 / 5;

function timingOf({ lane }: Built): Timing {
  const { timing } = lane.consumer;
  if (typeof timing !== "object") throw new HarnessError("this lane cannot be timed");
  return timing;
}

/** The laps of each task are traced under its `step`. The ordinary call that follows them is its `section`. */
export function timedScript(
  built: Built,
  tasks: readonly Task[],
): { script: Script; places: { task: Task; step: number; section: ScriptSection }[] } {
  const script = new Script(built.errorMessages);
  script.mark(false);
  const places = tasks.map((task, at) => {
    const { api, signature } = task;
    const isRepeat = tasks[at - 1]?.api === api && tasks[at - 1]?.signature === signature;
    const warmUp = Math.round(timingOf(built).warmUpMilliseconds * millisecond * (isRepeat ? repeatedWarmUp : 1));
    const invocation = invocationOf(api, task);
    const step = script.say("mark");
    script.tellLibrary(
      step,
      ["time", warmUp, lap.length, lap.count, lap.budget, invocation ? 1 : 0, ...(invocation ?? [])].join(" "),
    );
    const section = script.add(api, scenarioOf(api, task));
    // One task's garbage is not to be collected in the laps of the next.
    if ((task.size ?? 0) >= 10_000 && task.axis?.kind !== "bytes" && task.axis?.kind !== "string")
      script.say("collect");
    return { task, step, section };
  });
  return { script, places };
}

/** Times the tasks in one process, and in another from wherever that one dies. A time counts only if the call is right. */
export async function timeTasks(built: Built, tasks: readonly Task[]): Promise<(Sample | Failure)[]> {
  if (tasks.length === 0) return [];
  const { script, places } = timedScript(built, tasks);
  const { outcome, traces } = await consume(built, script, false);
  if (!traces.ledger.has(1))
    throw new HarnessError(`The timed consumer does not start:\n${errorAndEnd(outcome.output)}`);
  const judging = { traces, language: built.languageTitle, errorMessages: built.errorMessages };
  const results: (Sample | Failure)[] = [];
  for (const { task, step, section } of places) {
    if (!traces.ledger.has(section.end + 1)) {
      const reason = outcome.timedOut ? "it does not end" : "it ends the consumer";
      return [
        ...results,
        { reason, detail: errorAndEnd(outcome.output) },
        ...(await timeTasks(built, tasks.slice(results.length + 1))),
      ];
    }
    const [wrong] = judgeValues(section, judging);
    const sample = sampleOf(
      traces.library.get(step) ?? [],
      task.api.signatures[task.signature]?.name !== blockCopy.name,
    );
    if (wrong) results.push({ reason: wrong.title, detail: wrong.detail });
    else results.push(typeof sample === "string" ? { reason: sample, detail: "" } : sample);
  }
  return results;
}
