import { type Batch, type Member, pack } from "../../build/batch.js";
import { type Attempt, attempt } from "../../checks/attempt.js";
import type { Testbed } from "../../checks/world.js";
import { controlTrials } from "../../model/control.js";
import type { Fault, Stage } from "../../model/fault.js";
import { isNeutral } from "../../model/neutral-names.js";
import { type CheckName, coreChecks } from "../../model/results/report.js";
import { namesOf } from "../../model/rewrite.js";
import type { Trial } from "../../model/trial.js";
import { renamed } from "../../shrink/candidates.js";
import { HarnessError } from "../../support/errors.js";
import type { FindingStore } from "../../triage/findings.js";
import { caseText } from "../../triage/identity.js";
import { type Culprit, bisect, joined, suspectsIn } from "../../triage/isolate.js";
import { probeFor } from "../../triage/reduce.js";
import { Triage, isFinding } from "../../triage/triage.js";
import { Tally } from "./tally.js";

const suspectsInRound = 12;
const deathsInTrial = 3;
/** After this many the lane is given up, since each costs several builds and they are likely to have one cause. */
const maxHarnessErrors = 6;

function goalOf(testbed: Testbed, checks: ReadonlySet<CheckName>): Stage {
  if (testbed.lane === undefined) return "accept";
  if ([...checks].some((check) => check !== "generate" && check !== "build")) return "inspect";
  return checks.has("build") ? "load" : "generate";
}

/** Takes batches through one testbed. A trial that stops its batch is found and set aside, and the rest still run. */
export class BatchRunner {
  readonly tally = new Tally();
  readonly triage: Triage;
  private harnessErrors = 0;

  constructor(
    readonly testbed: Testbed,
    readonly findings: FindingStore,
    readonly checks: ReadonlySet<CheckName>,
    readonly onActivity: (activity: string) => void,
    shrinks: boolean,
    /** Hears of each trial that is set aside, in place of this testbed's own tally. */
    private readonly onLeftOut: Tally["leftOut"] = (...omission) => this.tally.leftOut(...omission),
  ) {
    this.triage = new Triage(this.testbed, findings, onActivity, shrinks);
  }

  /** `within` holds the batch, and has a library already. Returns the members that got through. */
  async examine(batch: Batch, within: Batch = batch): Promise<Batch> {
    const stage = goalOf(this.testbed, this.checks);
    let members = this.steered(batch);
    while (members.length > 0) {
      this.onActivity("checking");
      const result = await attempt(this.testbed, members, { stage, checks: this.checks, within });
      const { stopped, faults } = result;
      if (stopped === undefined) {
        await this.neverLosing(faults, this.triageRun(members, result, within));
        break;
      }
      const culprits = await this.neverLosing([stopped], this.isolate(members, stopped, within));
      members = this.steered(members.filter((member) => !culprits.has(member)));
    }
    return members;
  }

  /** Faults that were seen must show in the report, even when the run ends before they have become findings. */
  private async neverLosing<T>(faults: readonly Fault[], settling: Promise<T>): Promise<T> {
    try {
      return await settling;
    } catch (error) {
      const settled = new Set(this.findings.of(this.testbed.language).map(({ fault }) => fault.symptom));
      for (const { symptom, blame, title, detail } of faults) {
        if (blame !== "subject" || settled.has(symptom)) continue;
        this.triage.remark("errors", `a failure was seen, and the run ended before it was confirmed: ${title}`, detail);
      }
      throw error;
    } finally {
      this.triage.remarkOnUnrepeated();
    }
  }

  /** Without what is known to stop a batch or to end the consumer. */
  private steered(members: Batch): Member[] {
    const { language } = this.testbed;
    return members.flatMap((member) => {
      const { trial } = member;
      const killers = trial.scenarios.map((scenario) => this.findings.killer(language, trial, scenario));
      const scenarios = trial.scenarios.filter((_, at) => killers[at] === undefined);
      for (const killer of killers) killer?.sighted(language, trial);
      const obstacle = this.findings.obstacle(language, trial) ?? (scenarios.length === 0 ? killers[0] : undefined);
      if (obstacle === undefined)
        return [scenarios.length === killers.length ? member : { ...member, trial: { ...trial, scenarios } }];
      obstacle.sighted(language, trial);
      this.onLeftOut(trial, "finding", `Set aside because of finding ${obstacle.base.id}.`);
      return [];
    });
  }

  /** Settles the faults of a run, and runs what was postponed after the consumer's deaths. */
  private async triageRun(batch: Batch, first: Attempt, within: Batch): Promise<void> {
    const calling = this.testbed.lane !== undefined && (this.checks.has("value") || this.checks.has("ownership"));
    const checks = new Set([...this.checks].filter((check) => coreChecks.includes(check)));
    const deaths = new Map<object, number>();
    for (let members = batch, result = first; ;) {
      members.forEach(({ trial }, at) => this.tally.judged(trial, result.calls[at] ?? 0, calling));
      this.tally.audited(members, result.tried ?? [], result.faults);
      await this.settle(members, result.faults, within);
      for (const { member = -1, fatal } of result.faults) {
        const api = fatal && members[member]?.api;
        if (api) deaths.set(api, (deaths.get(api) ?? 0) + 1);
      }
      const { postponed } = result;
      members = this.steered(
        members.flatMap((member, at) => {
          const scenarios = postponed.filter((each) => each.member === at).map(({ scenario }) => scenario);
          const goesOn = scenarios.length > 0 && (deaths.get(member.api) ?? 0) < deathsInTrial;
          return goesOn ? [{ ...member, trial: { ...member.trial, scenarios } }] : [];
        }),
      );
      if (members.length === 0) return;
      const next = await attempt(this.testbed, members, { stage: "inspect", checks, within });
      if (next.stopped)
        throw new HarnessError(`A batch that had run failed later: ${next.stopped.title}\n${next.stopped.detail}`);
      result = next;
    }
  }

  private async settle(members: Batch, faults: readonly Fault[], within: Batch): Promise<void> {
    const own = faults.filter(({ blame }) => blame === "subject");
    for (const { blame, title, detail } of faults) {
      if (blame !== "subject") this.triage.remark(blame === "harness" ? "errors" : "notes", title, detail);
    }
    const placed = own.flatMap((fault) => {
      const trial = members[fault.member ?? -1]?.trial;
      return trial ? [{ trial, fault }] : [];
    });
    await this.triage.settleAll(placed, { batch: members, within });
    for (const fault of own.filter(({ member }) => member === undefined)) {
      if (members.some(({ trial }) => this.findings.explaining(this.testbed.language, fault, trial))) continue;
      const { members: culprits, fault: shown } = await this.culprit(members, fault, within);
      // Trials that fail only together come in pairs. More are what a bisection makes of a fault that comes and goes.
      if (culprits.length > 2) this.triage.remark("errors", `a failure did not repeat: ${shown.title}`, shown.detail);
      else await this.triage.settleOne({ trial: joined(culprits), fault: shown });
    }
  }

  /** The control comes first: where everything fails, that saves a bisection. */
  private async culprit(members: Batch, fault: Fault, within: Batch): Promise<Culprit> {
    const probe = probeFor(this.testbed, fault, within);
    const open = controlTrials.filter((trial) => !this.findings.obstacle(this.testbed.language, trial));
    const [control = []] = pack(open.slice(0, 1), this.testbed.subject.dialect);
    const always = members.length > 2 && control.length > 0 ? await probeFor(this.testbed, fault)(control) : undefined;
    if (always?.blame === "harness") throw new HarnessError(`${always.title}\n${always.detail}`);
    return always ? { members: control, fault: always } : bisect(members, fault, probe);
  }

  /** Finds and settles at least one culprit of a fault that stopped the batch. */
  private async isolate(members: Batch, fault: Fault, within: Batch): Promise<Set<Member>> {
    this.onActivity("isolating");
    const probe = probeFor(this.testbed, fault, within);
    const guilty = new Set<Member>();
    const convict = async (culprit: Culprit): Promise<void> => {
      await this.setAside(culprit, members);
      for (const member of culprit.members) guilty.add(member);
    };
    let misses = 0;
    for (const suspect of members.length > 1 ? suspectsIn(members, fault).slice(0, suspectsInRound) : []) {
      if (misses >= 2 || this.findings.obstacle(this.testbed.language, suspect.trial)) continue;
      const alone = await probe([suspect]);
      if (alone) await convict({ members: [suspect], fault: alone });
      else misses++;
    }
    if (guilty.size === 0) await convict(await this.culprit(members, fault, within));
    return guilty;
  }

  private async setAside({ members, fault }: Culprit, batch: Batch): Promise<void> {
    const trial = joined(members);
    const leave = (why: "refused" | "finding" | "error", reason: string): void =>
      members.filter((member) => batch.includes(member)).forEach((member) => this.onLeftOut(member.trial, why, reason));
    if (isFinding(trial, fault)) {
      const entry = await this.triage.settleOne({ trial, fault });
      if (entry) return leave("finding", `Set aside because of finding ${entry.base.id}.`);
    } else if (fault.blame !== "harness") {
      this.findings.refusals.push({ language: this.testbed.language, trial });
      return leave("refused", `An awkward name or text was refused: ${fault.title}.`);
    } else if (await this.underNeutralNames(trial)) {
      return;
    } else {
      this.triage.remark("errors", fault.title, `${caseText(trial)}\n${fault.detail}`);
    }
    leave("error", fault.title);
    if (++this.harnessErrors >= maxHarnessErrors)
      throw new HarnessError(`The lane was given up after ${maxHarnessErrors} harness errors.`);
  }

  /** The consumer may have guessed wrong how the generator spells a user's name. That must not cost the check. */
  private async underNeutralNames(trial: Trial): Promise<boolean> {
    const kept = trial.awkward?.words ?? [];
    if (namesOf(trial.api).every(({ name }) => isNeutral(name) || kept.includes(name))) return false;
    const message = "a signature was called under neutral names, since the consumer could not spell its own";
    this.triage.remark("notes", message, caseText(trial));
    const compiledOnly = { ...trial, scenarios: [], group: "own names" };
    const trials = trial.scenarios.length > 0 ? [renamed(trial, kept), compiledOnly] : [renamed(trial, kept)];
    for (const batch of pack(trials, this.testbed.subject.dialect)) await this.examine(batch);
    return true;
  }
}
