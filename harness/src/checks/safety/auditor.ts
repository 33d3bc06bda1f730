import type { Built } from "../../build/built.js";
import { type Ran, consume } from "../../build/consume.js";
import { errorAndEnd } from "../../build/diagnostics.js";
import type { Instrument } from "../../languages/auditing.js";
import type { AuditPattern } from "../../model/audit-patterns.js";
import type { Fault } from "../../model/fault.js";
import type { Interface } from "../../model/interface.js";
import { Script, type ScriptSection } from "../../protocol/script.js";
import { tokenText } from "../../protocol/tokens.js";
import { HarnessError, present } from "../../support/errors.js";
import type { Exercise } from "../ownership/measure.js";
import { ledgerMisuse, objectMisuse } from "../ownership/misuse.js";
import { showHarm, showMismatch, shownIf } from "../show.js";
import { judgeValues } from "../value/judge.js";
import { type Harm, harmOf, leakedBlocks } from "./deaths.js";
import { instrumentScript } from "./instrumented.js";
import { type Seen, judgeMisdeed, wasCommitted } from "./judge.js";
import type { Misdeed } from "./misdeeds.js";
import { usesOf } from "./uses.js";

/** A drawn scenario, or a misuse that was made of one. */
export interface Task extends Exercise {
  readonly misdeed?: Misdeed;
}

/** A task that was carried out and judged. */
export interface Tried {
  readonly member: number;
  readonly calls: number;
  readonly patterns: readonly AuditPattern[];
}

interface ScriptedTask {
  readonly task: Task;
  readonly section: ScriptSection;
}

interface AuditRun extends Ran {
  readonly placed: readonly ScriptedTask[];
  readonly finished: boolean;
}

/** After so many deaths in the drawn work, or in one kind of misuse, the rest of it is not tried. */
const mostDeaths = { drawn: 8, misuse: 3 };

function write(tasks: readonly Task[], errorMessages: boolean): { script: Script; placed: ScriptedTask[] } {
  const script = new Script(errorMessages);
  script.mark(false);
  const placed = tasks.map((task) => {
    const { api, scenario, misdeed } = task;
    return { task, section: script.add(api, misdeed?.scenario ?? scenario, misdeed?.rewrite) };
  });
  script.mark(true);
  return { script, placed };
}

/** Runs tasks under one instrument. `built` is instrumented already. */
export class Auditor {
  readonly faults: Fault[] = [];
  readonly tried: Tried[] = [];

  constructor(
    private readonly built: Built,
    private readonly instrument: Instrument,
  ) {}

  /** After a death the consumer is started again, without that signature's like tasks. */
  async run(tasks: readonly Task[]): Promise<void> {
    const deaths = new Map<string | undefined, number>();
    for (let remaining = tasks; remaining.length > 0;) {
      const auditRun = await this.runOnce(remaining);
      const reached = this.judge(auditRun);
      if (auditRun.finished) return auditRun.outcome.exitCode === 0 ? undefined : this.judgeExit(remaining, auditRun);
      const { member, misdeed } = present(remaining[reached - 1], "the task that was under way");
      const count = (deaths.get(misdeed?.kind) ?? 0) + 1;
      deaths.set(misdeed?.kind, count);
      // Each hang costs the whole time limit.
      const givesUp = auditRun.outcome.timedOut || count >= mostDeaths[misdeed ? "misuse" : "drawn"];
      remaining = remaining
        .slice(reached)
        .filter((task) => task.misdeed?.kind !== misdeed?.kind || !(givesUp || task.member === member));
    }
  }

  private async runOnce(tasks: readonly Task[]): Promise<AuditRun> {
    const { script, placed } = write(tasks, this.built.errorMessages);
    const { outcome, traces } = await consume(this.built, script, false);
    if (traces.broken[0] !== undefined) throw new HarnessError(tokenText(traces.broken[0]));
    if (!traces.ledger.has(1)) {
      const watchers = this.instrument.watchers.join(", ");
      throw new HarnessError(`The consumer does not start under ${watchers}:\n${errorAndEnd(outcome.output)}`);
    }
    return { outcome, traces, placed, finished: traces.ledger.has(script.last) };
  }

  /** Returns how many tasks are dealt with. */
  private judge({ outcome, traces, placed, finished }: AuditRun): number {
    const at = (step: number): number =>
      Math.max(
        0,
        placed.findLastIndex(({ section }) => section.first <= step),
      );
    const reached = finished ? placed : placed.slice(0, at(traces.lastStep) + 1);
    const died = finished ? undefined : reached.at(-1);
    const { errorMessages, languageTitle: language } = this.built;
    const blamed = new Set<ScriptedTask>();
    // What follows the first fault of a task is its consequence.
    const blame = (where: ScriptedTask | undefined, seen: Seen | undefined): void => {
      if (!where || !seen || blamed.size === blamed.add(where).size) return;
      this.blame(where.task, seen, (own) => seen.isThere((step) => step - where.section.first + own.first));
    };

    const sound: ScriptSection[] = [];
    for (const each of reached) {
      const { task, section } = each;
      const { member, api, scenario, misdeed } = task;
      if (misdeed) {
        if (each !== died && !wasCommitted(misdeed, section, traces)) continue;
        this.tried.push({ member, calls: section.calls, patterns: [misdeed.kind] });
        blame(each, judgeMisdeed(misdeed, section, traces));
        continue;
      }
      const mismatches = each === died ? [] : judgeValues(section, { traces, language, errorMessages });
      if (!mismatches.some(({ derails }) => derails)) {
        sound.push(section);
        this.tried.push({ member, calls: section.calls, patterns: usesOf(api, scenario) });
      }
      for (const mismatch of mismatches.filter(({ readsFreed }) => readsFreed))
        this.record(task, mismatch, showMismatch(mismatch, { exercise: task, section }, errorMessages));
    }
    for (const misuse of [...objectMisuse(traces, sound), ...ledgerMisuse(traces)])
      blame(placed[at(misuse.step)], { ...misuse, isThere: (renumber) => misuse.isThere(renumber(misuse.step)) });
    if (died && !blamed.has(died)) this.blame(died.task, harmOf(outcome, "in a call"));
    return reached.length;
  }

  /** A fault at exit names no step, so its task is found by halves. That needs no build. */
  private async judgeExit(tasks: readonly Task[], first: AuditRun): Promise<void> {
    const { symptom } = harmOf(first.outcome, "at exit");
    const isLeak = leakedBlocks(first.outcome) > 0;
    const shows = async (some: readonly Task[]): Promise<Harm | undefined> => {
      const { outcome, finished } = await this.runOnce(isLeak ? [...some, ...some] : some);
      if (!finished || outcome.exitCode === 0) return undefined;
      // What a runtime leaves behind once, however many calls there are, is no leak.
      if (isLeak && leakedBlocks(outcome) <= leakedBlocks((await this.runOnce(some)).outcome)) return undefined;
      const harm = harmOf(outcome, "at exit");
      return harm.symptom === symptom ? harm : undefined;
    };
    let suspects = tasks;
    let harm = isLeak ? await shows(tasks) : harmOf(first.outcome, "at exit");
    while (harm && suspects.length > 1) {
      const [front, back] = [suspects.slice(0, suspects.length >> 1), suspects.slice(suspects.length >> 1)];
      const inFront = await shows(front);
      const found = inFront ?? (await shows(back));
      if (found === undefined) break;
      [suspects, harm] = [inFront ? front : back, found];
    }
    const [task, other] = suspects;
    if (harm === undefined || task === undefined) return;
    if (other === undefined) return this.blame(task, harm);
    const show = (api: Interface): ReturnType<NonNullable<Fault["show"]>> => {
      const own = suspects.map((each) => ({ ...each, api }));
      return showHarm(write(own, this.built.errorMessages).script);
    };
    this.record(undefined, harm, show);
  }

  /** Without a shell test for it, the harm is the end of the consumer. */
  private blame(task: Task, harm: Harm, test?: (section: ScriptSection) => string): void {
    this.record(task, harm, (api) => {
      const { script, placed } = write([{ ...task, api }], this.built.errorMessages);
      if (test === undefined) return showHarm(script);
      return { files: script.files(), script: shownIf(test(present(placed[0], "a task").section)) };
    });
  }

  private record(task: Task | undefined, { symptom, title, detail }: Harm, show: NonNullable<Fault["show"]>): void {
    const misdeed = task?.misdeed;
    const prefix = misdeed ? `${misdeed.kind}: ` : "";
    const setUp = instrumentScript(this.built, this.instrument);
    this.faults.push({
      ...{ blame: "subject", check: "safety", stage: "inspect" },
      ...{ symptom: prefix + symptom, title: prefix + title },
      detail: misdeed ? `The consumer misuses the bindings. ${misdeed.deed}\n${detail}` : detail,
      ...(task && { member: task.member, scenario: task.index }),
      show(api) {
        const { files, script } = show(api);
        return { files, script: `${setUp}\n${script}` };
      },
    });
  }
}
