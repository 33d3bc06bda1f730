import type { Fault, Stage } from "../checks/fault.js";
import { coreChecks } from "../checks/inspection.js";
import { isNeutral } from "../model/neutral-names.js";
import { namesOf } from "../model/rewrite.js";
import type { Trial } from "../model/trial.js";
import type { CheckName } from "../report/report.js";
import { renamed } from "../shrink/candidates.js";
import { HarnessError } from "../support/errors.js";
import { type Attempt, Attempts } from "./attempt.js";
import { type Batch, type Member, pack } from "./batch.js";
import type { Findings } from "./findings.js";
import { caseText } from "./identity.js";
import { type Culprit, bisect, controlTrials, joined, suspectsIn } from "./isolate.js";
import { Tally } from "./lane/tally.js";
import { probeFor } from "./reduce.js";
import { Settler, isFinding } from "./settle.js";
import type { Venue } from "./venue.js";

const suspectsInRound = 12;
const deathsInTrial = 3;
/** After this many the lane is given up, since each costs several builds and they are likely to have one cause. */
const maxHarnessErrors = 6;

function goalOf(venue: Venue, checks: ReadonlySet<CheckName>): Stage {
  if (venue.lane === undefined) return "accept";
  if ([...checks].some((check) => check !== "generate" && check !== "build")) return "inspect";
  return checks.has("build") ? "load" : "generate";
}

/** Takes batches through one venue. A trial that stops its batch is found and set aside, and the rest still run. */
export class Examiner {
  readonly tally = new Tally();
  readonly attempts: Attempts;
  readonly settler: Settler;
  private harnessErrors = 0;

  constructor(
    readonly venue: Venue,
    readonly findings: Findings,
    readonly checks: ReadonlySet<CheckName>,
    readonly onActivity: (activity: string) => void,
    /** Hears of each trial that is set aside, in place of this venue's own tally. */
    private readonly onLeftOut: Tally["leftOut"] = (...omission) => this.tally.leftOut(...omission),
  ) {
    this.attempts = new Attempts(venue);
    this.settler = new Settler(this.attempts, findings, onActivity);
  }

  /** `within` holds the batch, and has a library already. Returns the members that got through. */
  async examine(batch: Batch, within: Batch = batch): Promise<Batch> {
    const stage = goalOf(this.venue, this.checks);
    let members = this.steered(batch);
    while (members.length > 0) {
      this.onActivity("checking");
      const attempt = await this.attempts.attempt(members, { stage, checks: this.checks, within });
      const { stopped, faults } = attempt;
      if (stopped === undefined) {
        await this.neverLosing(faults, this.conclude(members, attempt, within));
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
      const settled = new Set(this.findings.of(this.venue.language).map(({ fault }) => fault.symptom));
      for (const { symptom, blame, title, detail } of faults) {
        if (blame !== "subject" || settled.has(symptom)) continue;
        this.settler.remark(
          "errors",
          `a failure was seen, and the run ended before it was confirmed: ${title}`,
          detail,
        );
      }
      throw error;
    } finally {
      this.settler.remarkOnUnrepeated();
    }
  }

  /** Without what is known to stop a batch or to end the consumer. */
  private steered(members: Batch): Member[] {
    const { language } = this.venue;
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
  private async conclude(batch: Batch, first: Attempt, within: Batch): Promise<void> {
    const calling = this.venue.lane !== undefined && (this.checks.has("value") || this.checks.has("ownership"));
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
      const next = await this.attempts.attempt(members, { stage: "inspect", checks, within });
      if (next.stopped)
        throw new HarnessError(`A batch that had run failed later: ${next.stopped.title}\n${next.stopped.detail}`);
      result = next;
    }
  }

  private async settle(members: Batch, faults: readonly Fault[], within: Batch): Promise<void> {
    const own = faults.filter(({ blame }) => blame === "subject");
    for (const { blame, title, detail } of faults) {
      if (blame !== "subject") this.settler.remark(blame === "harness" ? "errors" : "notes", title, detail);
    }
    const placed = own.flatMap((fault) => {
      const trial = members[fault.member ?? -1]?.trial;
      return trial ? [{ trial, fault }] : [];
    });
    await this.settler.settleAll(placed, { batch: members, within });
    for (const fault of own.filter(({ member }) => member === undefined)) {
      if (members.some(({ trial }) => this.findings.explaining(this.venue.language, fault, trial))) continue;
      const { members: culprits, fault: shown } = await this.culprit(members, fault, within);
      // Trials that fail only together come in pairs. More are what a bisection makes of a fault that comes and goes.
      if (culprits.length > 2) this.settler.remark("errors", `a failure did not repeat: ${shown.title}`, shown.detail);
      else await this.settler.settleOne({ trial: joined(culprits), fault: shown });
    }
  }

  /** The control comes first: where everything fails, that saves a bisection. */
  private async culprit(members: Batch, fault: Fault, within: Batch): Promise<Culprit> {
    const probe = probeFor(this.attempts, fault, within);
    const open = controlTrials.filter((trial) => !this.findings.obstacle(this.venue.language, trial));
    const [control = []] = pack(open.slice(0, 1), this.venue.libraries.forge.subject.dialect);
    const always = members.length > 2 && control.length > 0 ? await probeFor(this.attempts, fault)(control) : undefined;
    if (always?.blame === "harness") throw new HarnessError(`${always.title}\n${always.detail}`);
    return always ? { members: control, fault: always } : bisect(members, fault, probe);
  }

  /** Finds and settles at least one culprit of a fault that stopped the batch. */
  private async isolate(members: Batch, fault: Fault, within: Batch): Promise<Set<Member>> {
    this.onActivity("isolating");
    const probe = probeFor(this.attempts, fault, within);
    const guilty = new Set<Member>();
    const convict = async (culprit: Culprit): Promise<void> => {
      await this.setAside(culprit, members);
      for (const member of culprit.members) guilty.add(member);
    };
    let misses = 0;
    for (const suspect of members.length > 1 ? suspectsIn(members, fault).slice(0, suspectsInRound) : []) {
      if (misses >= 2 || this.findings.obstacle(this.venue.language, suspect.trial)) continue;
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
      const entry = await this.settler.settleOne({ trial, fault });
      if (entry) return leave("finding", `Set aside because of finding ${entry.base.id}.`);
    } else if (fault.blame !== "harness") {
      this.findings.refusals.push({ language: this.venue.language, trial });
      return leave("refused", `An awkward name or text was refused: ${fault.title}.`);
    } else if (await this.underNeutralNames(trial)) {
      return;
    } else {
      this.settler.remark("errors", fault.title, `${caseText(trial)}\n${fault.detail}`);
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
    this.settler.remark("notes", message, caseText(trial));
    const compiledOnly = { ...trial, scenarios: [], group: "own names" };
    const trials = trial.scenarios.length > 0 ? [renamed(trial, kept), compiledOnly] : [renamed(trial, kept)];
    for (const batch of pack(trials, this.venue.libraries.forge.subject.dialect)) await this.examine(batch);
    return true;
  }
}
