import { pack } from "../../build/batch.js";
import { attempt } from "../../checks/attempt.js";
import { goalOf } from "../../engine/lane/batch-runner.js";
import type { LaneRun } from "../../engine/lane/lane-run.js";
import type { SubjectRun } from "../../engine/subject-run.js";
import type { Fault } from "../../model/fault.js";
import type { Declaration } from "../../model/results/declarations.js";
import { coreChecks } from "../../model/results/report.js";
import type { Trial } from "../../model/trial.js";
import { fit } from "../../subjects/fit.js";

/** One of the user's callables, with the trials that stand for it. */
export interface Checked {
  readonly name: string;
  readonly trials: readonly Trial[];
  readonly whyNot?: string;
}

type Outcome = Pick<Declaration, "verdict" | "findings" | "reason">;

const passed: Outcome = { verdict: "passed", findings: [] };

function notChecked(reason: string): Outcome {
  return { verdict: "not-checked", findings: [], reason };
}

function told({ title, detail }: Fault): string {
  return `${title}\n${detail}`.trim();
}

/** A trial that was steered round has only a finding's trigger. That is no failure until it has been seen to be one. */
async function triedAsItIs(lane: LaneRun, given: Trial, findings: readonly string[]): Promise<Outcome> {
  const { testbed } = lane;
  const trial = fit(given, testbed.subject.dialect.capabilities, lane.lane);
  if (typeof trial === "string") return notChecked(trial);
  const checks = new Set([...lane.batchRunner.checks].filter((check) => coreChecks.includes(check)));
  const [batch = []] = pack([trial], testbed.subject.dialect);
  const {
    stopped,
    faults,
    uncalled = [],
  } = await attempt(testbed, batch, { stage: goalOf(testbed, checks), checks, maxDeaths: 1 });
  const all = [...(stopped ? [stopped] : []), ...faults].filter(({ blame }) => blame !== "note");
  const fault = all.find(({ blame }) => blame !== "harness");
  if (fault) return { verdict: "failed", findings, reason: told(fault) };
  if (all[0]) return notChecked(`A harness error: ${all[0].title}.`);
  return uncalled.length > 0
    ? notChecked("Compiled, not called: bindcheck's consumer cannot spell one of its names.")
    : passed;
}

async function outcomeOf({ findings: store }: SubjectRun, lane: LaneRun, trial: Trial): Promise<Outcome> {
  const { language } = lane.testbed;
  const places = [language, "all"];
  const findings = store
    .of(language)
    .filter((finding) => places.some((place) => finding.wasSeenIn(place, trial)))
    .map(({ base }) => base.id);
  const fault = places.map((place) => store.firstFault(place, trial)).find(Boolean);
  if (fault && findings.length > 0) return { verdict: "failed", findings, reason: told(fault) };
  if (fault) return notChecked(`It failed once, and that was not confirmed: ${fault.title}.`);
  const fate = lane.batchRunner.tally.fateOf(trial);
  if (!lane.isAlive) return fate === true && findings.length === 0 ? passed : notChecked(lane.report().reason ?? "");
  if (findings.length > 0) return triedAsItIs(lane, trial, findings);
  return fate === true ? passed : notChecked(fate ?? "It was not reached.");
}

/** A callable has passed only if each of its trials has. Those in `shared` are about several, and can only fail them. */
export async function verdictsIn(
  run: SubjectRun,
  lane: LaneRun,
  callables: readonly Checked[],
  shared: (name: string) => readonly Trial[],
): Promise<Declaration[]> {
  const declarations: Declaration[] = [];
  for (const { name, trials, whyNot } of callables) {
    const outcomes = whyNot === undefined ? [] : [notChecked(whyNot)];
    for (const trial of [...trials, ...shared(name)].filter((each) => lane.isMeant(each))) {
      let outcome: Outcome | undefined;
      const judge = async (): Promise<void> => void (outcome = await outcomeOf(run, lane, trial));
      await lane.guarded(judge);
      if (outcome === undefined) await judge();
      if (outcome && (trials.includes(trial) || outcome.verdict === "failed")) outcomes.push(outcome);
    }
    const worst = ["failed", "not-checked", "passed"].flatMap((verdict) =>
      outcomes.filter((each) => each.verdict === verdict),
    );
    const findings = [...new Set(outcomes.flatMap((each) => each.findings))];
    declarations.push({
      name,
      language: lane.testbed.language,
      ...(worst[0] ?? notChecked("It was not reached.")),
      findings,
    });
  }
  return declarations;
}
