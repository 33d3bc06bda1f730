import type { Built } from "../../build/built.js";
import type { LaneSetup } from "../../build/lane-setup.js";
import type { Auditing, Instrument } from "../../languages/auditing.js";
import type { MisuseKind } from "../../model/audit-patterns.js";
import { withByteValues } from "../../model/custom-bytes.js";
import { present } from "../../support/errors.js";
import type { Inspection } from "../inspection.js";
import { Auditor, type Task } from "./auditor.js";
import { instrumented } from "./instrumented.js";
import { misdeedsOf } from "./misdeeds.js";
import { isSpoiling } from "./spoiled.js";

/** For each signature and kind of misuse. A collection or a call left in flight costs more than the others. */
function quota(kind: MisuseKind): number {
  if (kind === "exit with calls in flight") return 1;
  return kind === "collection during a call" || kind === "iterator outlives owner" ? 2 : 8;
}

function drawnTasks({ members }: Built): Task[][] {
  return members.map(({ api, trial }, member) =>
    trial.scenarios.map((scenario, index) => ({ member, index, api, scenario: withByteValues(api, scenario) })),
  );
}

function misuseTasks(drawn: readonly Task[], kind: MisuseKind, auditing: Auditing): Task[] {
  const tasks: Task[] = [];
  for (const task of drawn) {
    if (tasks.length >= quota(kind)) break;
    tasks.push(...misdeedsOf(kind, task.api, task.scenario, auditing).map((misdeed) => ({ ...task, misdeed })));
  }
  // A race is lost only now and then, so one scenario must be enough to show it.
  const rounds = kind === "several threads" && tasks.length > 0 ? Math.ceil(quota(kind) / tasks.length) : 1;
  return Array.from({ length: rounds }, () => tasks).flat();
}

export function instrumentsOf({ lane, valgrind }: Pick<LaneSetup, "lane" | "valgrind">): Instrument[] {
  const auditing = lane?.consumer.auditing;
  return [auditing?.instrument ?? [], (valgrind ? auditing?.valgrind : undefined) ?? []].flat();
}

/** A finding that only Valgrind sees cannot be looked for without it. */
export function needsValgrind(symptom: string): boolean {
  return symptom.includes("Valgrind: ");
}

export const safety: Inspection = {
  check: "safety",
  ordinary: false,
  whyNot: ({ lane }) =>
    lane?.consumer.auditing ? undefined : "bindcheck has no sanitizer or run-time check for this lane's toolchain.",

  async inspect(built, onTried) {
    const auditing = present(built.lane.consumer.auditing, "the lane's auditing");
    const drawn = drawnTasks(built);
    // Arguments that stand in the consumer's source cannot be spoiled by a script.
    const kinds = auditing.misuse.filter((kind) => built.plan.writtenOut.size === 0 || !isSpoiling(kind));
    const misuse = kinds.flatMap((kind) => drawn.flatMap((own) => misuseTasks(own, kind, auditing)));
    // Calls that are left in flight would hold up any later `join`.
    const exits = ({ misdeed }: Task): boolean => misdeed?.kind === "exit with calls in flight";
    const faults = [];
    for (const [place, instrument] of instrumentsOf(built.setup).entries()) {
      const auditor = new Auditor(await instrumented(built, instrument), instrument);
      for (const tasks of [drawn.flat(), misuse.filter((task) => !exits(task)), misuse.filter(exits)])
        await auditor.run(tasks);
      faults.push(...auditor.faults);
      if (place === 0) auditor.tried.forEach(onTried);
    }
    return faults;
  },
};
