import type { Aim } from "../build/aim.js";
import type { Ran } from "../build/consume.js";
import { excerpt } from "../build/diagnostics.js";
import type { Fault, Verdict } from "../model/fault.js";
import type { CheckName } from "../model/results/report.js";
import { Script } from "../protocol/script.js";
import { tokenText } from "../protocol/tokens.js";
import { append } from "../support/append.js";
import { HarnessError } from "../support/errors.js";
import { followUp } from "./follow-ups.js";
import { type Suspects, findLeaks, needsCollection } from "./ownership/leaks.js";
import { type Exercise, growth } from "./ownership/measure.js";
import { ledgerMisuse, objectMisuse } from "./ownership/misuse.js";
import { type ScriptedExercise, showDeath, showMismatch, showMisuse } from "./show.js";
import { judgeValues } from "./value/judge.js";
import type { Program } from "./world.js";

export interface Called {
  readonly faults: Fault[];
  /** By member: how many calls were judged. */
  readonly calls: number[];
  /** The scenarios that were not run, because the consumer had died too often. */
  readonly postponed: Exercise[];
  /** How many scenarios went their way to the end, so that what they left behind could be judged. */
  sound: number;
}

/** One process of the consumer, and what it was to do. */
interface ConsumerRun {
  readonly ran: Ran;
  readonly script: Script;
  /** With the marks before and after each trial. */
  readonly trials: readonly {
    readonly from: number;
    readonly to: number;
    readonly placed: readonly ScriptedExercise[];
  }[];
}

/** The trials beyond so many bytes wait for another process, since the library holds its script in memory. */
const longestScript = 96e6;

function hasFinished({ ran: { traces }, script }: ConsumerRun): boolean {
  return traces.lastStep === script.last && traces.ledger.has(script.last);
}

function death({ outcome }: Ran, check: CheckName, when: string): Verdict {
  const how = outcome.timedOut ? "hangs" : "crashes";
  const status = outcome.exitCode > 128 ? `signal ${outcome.exitCode - 128}` : `exit code ${outcome.exitCode}`;
  const detail = `${outcome.timedOut ? "It made no progress, and was ended." : `It ended with ${status}.`}\n${excerpt(outcome.output)}`;
  return { check, symptom: `${how} ${when}`, title: `the consumer ${how} ${when}`, detail: detail.trim(), fatal: true };
}

/** Runs a batch's scenarios, and judges values and ownership from the traces. */
class Caller {
  readonly result: Called;
  /** The scenarios in which nothing went wrong. */
  readonly faultless: Exercise[] = [];
  private readonly suspects: Suspects[] = [];
  private readonly judges: { readonly value: boolean; readonly ownership: boolean };

  constructor(
    private readonly program: Program,
    checks: ReadonlySet<CheckName>,
  ) {
    this.result = { faults: [], calls: program.members.map(() => 0), postponed: [], sound: 0 };
    this.judges = { value: checks.has("value"), ownership: checks.has("ownership") };
  }

  async run(exercises: readonly Exercise[], maxDeaths: number): Promise<void> {
    let remaining = exercises;
    for (let deaths = 0; remaining.length > 0 && deaths < maxDeaths;) {
      const consumerRun = await this.runOnce(remaining);
      if (!hasFinished(consumerRun)) deaths++;
      remaining = remaining.slice(this.judge(consumerRun));
      // Each hang costs the whole time limit.
      if (consumerRun.ran.outcome.timedOut) break;
    }
    for (const each of remaining) this.result.postponed.push(each);
    const rerun = async (script: Script): Promise<Ran["traces"]> => (await this.program.run(script, true)).traces;
    this.result.faults.push(...(await findLeaks(this.suspects, rerun)));
  }

  private async runOnce(exercises: readonly Exercise[]): Promise<ConsumerRun> {
    const script = new Script(this.program.errorMessages);
    const byMember = new Map<number, Exercise[]>();
    for (const each of exercises) append(byMember, each.member, each);
    let to = script.mark(this.judges.ownership);
    const trials = [...byMember.values()].flatMap((own) => {
      if (script.length > longestScript) return [];
      const from = to;
      const placed = own.map((exercise) => ({ exercise, section: script.add(exercise.api, exercise.scenario) }));
      to = script.mark(this.judges.ownership && own.some(({ api }) => needsCollection(api)));
      return { from, to, placed };
    });
    const ran = await this.program.run(script, this.judges.ownership);
    if (ran.traces.broken[0] !== undefined) throw new HarnessError(tokenText(ran.traces.broken[0]));
    return { ran, script, trials };
  }

  private blame(verdict: Verdict, placed: ScriptedExercise | undefined, show: Fault["show"]): void {
    const { check, symptom, title, detail, fatal, derails, readsFreed, predicted, hint } = verdict;
    const place = placed && { member: placed.exercise.member, scenario: placed.exercise.index };
    this.result.faults.push({
      blame: "subject",
      stage: "inspect",
      check,
      symptom,
      title,
      detail,
      fatal,
      derails,
      readsFreed,
      predicted,
      hint,
      ...place,
      show,
    });
  }

  /** Returns how many scenarios are dealt with. */
  private judge(consumerRun: ConsumerRun): number {
    const { ran, trials } = consumerRun;
    const { traces } = ran;
    const crashCheck = this.judges.value ? "value" : "ownership";
    const finished = hasFinished(consumerRun);
    const all = trials.flatMap(({ placed }) => placed);
    // A step belongs to the last scenario that began at or before it.
    const at = (step: number): number =>
      Math.max(
        0,
        all.findLastIndex(({ section }) => section.first <= step),
      );
    const reached = finished ? all : all.slice(0, at(traces.lastStep) + 1);
    const died = finished ? undefined : reached.at(-1);

    const tainted = new Set<ScriptedExercise | undefined>();
    const unsure = new Set<ScriptedExercise>();
    const { errorMessages, languageTitle, predictions } = this.program;
    const judging = { traces, language: languageTitle, errorMessages, predictions };
    for (const placed of reached) {
      this.result.calls[placed.exercise.member] =
        (this.result.calls[placed.exercise.member] ?? 0) + placed.section.calls;
      if (placed === died) continue;
      const mismatches = judgeValues(placed.section, judging);
      if (mismatches.length === 0) this.faultless.push(placed.exercise);
      for (const mismatch of mismatches) {
        if (mismatch.derails) tainted.add(placed);
        if (mismatch.losesObjects) unsure.add(placed);
        if (this.judges.value) this.blame(mismatch, placed, showMismatch(mismatch, placed, errorMessages));
      }
    }

    this.result.sound += reached.filter((placed) => placed !== died && !tainted.has(placed)).length;
    const misused = new Set<ScriptedExercise | undefined>();
    if (this.judges.ownership) {
      const sound = reached
        .filter((placed) => !tainted.has(placed) && !unsure.has(placed))
        .map(({ section }) => section);
      for (const misuse of [...objectMisuse(traces, sound), ...ledgerMisuse(traces)]) {
        const placed = all[at(misuse.step)];
        // What follows the first misuse in a scenario is its consequence.
        if (misused.has(placed)) continue;
        misused.add(placed);
        this.blame(misuse, placed, placed && showMisuse(misuse, placed));
      }
      // A scenario that went astray has a finding already, and may be slow to repeat.
      const isSound = (placed: ScriptedExercise): boolean =>
        placed !== died && !misused.has(placed) && !tainted.has(placed);
      for (const trial of trials) this.screen(trial, consumerRun, isSound);
    }

    if (died && !misused.has(died)) this.blame(death(ran, crashCheck, "in a call"), died, showDeath([died]));
    if (finished && ran.outcome.exitCode !== 0)
      this.blame(death(ran, crashCheck, "at exit"), undefined, showDeath(all));
    return reached.length;
  }

  /** Any change makes a suspect, since a leak may hide behind garbage that was freed meanwhile. */
  private screen(
    { from, to, placed }: ConsumerRun["trials"][number],
    { ran }: ConsumerRun,
    isSound: (placed: ScriptedExercise) => boolean,
  ): void {
    const changed = (start: number, end: number): boolean | undefined => {
      const change = growth(ran.traces, start, end);
      return change && Object.values({ ...change, own: 0 }).some((amount) => amount !== 0);
    };
    if (changed(from, to) === false) return;
    const lazy = placed.some(({ exercise }) => needsCollection(exercise.api));
    const suspects = placed.filter((each) => {
      const change = changed(each.section.first - 1, each.section.end + 1);
      return isSound(each) && change !== undefined && (change || lazy);
    });
    if (suspects.length > 0) this.suspects.push(suspects.map(({ exercise }) => exercise));
  }
}

/** After a crash the consumer is started again on the next scenario, up to `maxDeaths` times. */
export async function callAll(program: Program, aim: Aim): Promise<Called> {
  const { checks, maxDeaths = 4 } = aim;
  const exercises = program.members.flatMap(({ api, trial }, member) =>
    trial.scenarios.map((scenario, index) => ({ member, index, api, scenario })),
  );
  const caller = new Caller(program, checks);
  await caller.run(exercises, maxDeaths);
  const { result, faultless } = caller;
  // A signature that ends the consumer or loses memory has its finding, and would spoil what follows.
  const spoilt = result.faults.filter(({ check, fatal }) => fatal ?? check === "ownership").map(({ member }) => member);
  const sound = spoilt.includes(undefined) ? [] : faultless.filter(({ member }) => !spoilt.includes(member));
  result.faults.push(...(await followUp(program, sound, aim)));
  return result;
}
