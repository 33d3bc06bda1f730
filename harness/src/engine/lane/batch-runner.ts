import type { Aim } from "../../build/aim.js";
import { type Batch, type Member, pack } from "../../build/batch.js";
import { Markers } from "../../build/spelling/markers.js";
import { type Attempt, attempt, buildAim } from "../../checks/attempt.js";
import type { Testbed } from "../../checks/world.js";
import { controlTrials } from "../../model/control.js";
import type { Fault, Stage } from "../../model/fault.js";
import { isNeutral } from "../../model/neutral-names.js";
import { type CheckName, coreChecks } from "../../model/results/report.js";
import { namesOf } from "../../model/rewrite.js";
import type { Scenario } from "../../model/scenario.js";
import type { Trial } from "../../model/trial.js";
import { renamed } from "../../shrink/candidates.js";
import { append } from "../../support/append.js";
import { HarnessError } from "../../support/errors.js";
import type { Origin } from "../../triage/experiment.js";
import { isFinding } from "../../triage/failure.js";
import type { FindingStore } from "../../triage/findings.js";
import { caseText } from "../../triage/identity.js";
import { editsCrate, mendsFor } from "../../triage/informed.js";
import { type Culprit, bisect, joined, suspectsIn } from "../../triage/isolate.js";
import { isSame, probeFor } from "../../triage/reduce.js";
import { Triage } from "../../triage/triage.js";
import { speltFromOutput } from "../given-trials.js";
import { Steering, setAsideFor } from "./steering.js";
import { Tally } from "./tally.js";

const suspectsInRound = 12;
const deathsInTrial = 3;
const culpritsOfOneFault = 3;
/** After this many the lane is given up, since each costs several builds and they are likely to have one cause. */
const maxHarnessErrors = 6;

export function goalOf(testbed: Testbed, checks: ReadonlySet<CheckName>): Stage {
  if (testbed.lane === undefined) return "accept";
  if ([...checks].some((check) => check !== "generate" && check !== "build")) return "inspect";
  return checks.has("build") ? "load" : "generate";
}

export function coreOf(checks: ReadonlySet<CheckName>): Set<CheckName> {
  return new Set([...checks].filter((check) => coreChecks.includes(check)));
}

/** The other checks know the generator's default paths and names, and have seen these signatures under those. */
function checksFor(batch: Batch, asked: ReadonlySet<CheckName>): ReadonlySet<CheckName> {
  return batch[0]?.api.options ? coreOf(asked) : asked;
}

/** How a batch is examined. */
interface Manner {
  /** A batch that holds this one, and has a library already. */
  readonly within?: Batch;
  /** In place of all the lane's. */
  readonly checks?: ReadonlySet<CheckName>;
  /** `false` tries nothing in place of what a known cause blocks. */
  readonly standIns?: boolean;
  /** Set where its signatures have been examined with other values, so that what is left out has been counted. */
  readonly isRepeat?: true;
}

/** What keeps a run short. */
export interface Haste {
  readonly shrinks: boolean;
  /** Whether the run asks for fewer values than a soak is worth. */
  readonly isBrief: boolean;
  /** Whether the run's time is up. No batch is begun then, and what has failed is confirmed as it stands. */
  isLate(): boolean;
}

/** Takes batches through one testbed. A trial that stops its batch is found and set aside, and the rest still run. */
export class BatchRunner {
  readonly tally = new Tally();
  readonly triage: Triage;
  private readonly testbed: Testbed;
  private harnessErrors = 0;

  constructor(
    testbed: Testbed,
    readonly findings: FindingStore,
    readonly checks: ReadonlySet<CheckName>,
    readonly onActivity: (activity: string) => void,
    private readonly haste: Haste,
    /** Hears of each trial that is set aside, in place of this testbed's own tally. */
    private readonly onLeftOut: Tally["leftOut"] = (...omission) => this.tally.leftOut(...omission),
  ) {
    this.triage = new Triage(testbed, findings, onActivity, () => haste.shrinks && !haste.isLate());
    this.testbed = this.triage.testbed;
  }

  /**
   * What a known cause blocks follows in batches of its own: as it is, where the cause has a mend, and else without the
   * trigger. Returns what got through.
   */
  async examine(batch: Batch, manner: Manner = {}): Promise<Batch[]> {
    const { within = batch, isRepeat, standIns = !isRepeat && !batch[0]?.trial.hasDefaultTwin } = manner;
    const checks = checksFor(batch, manner.checks ?? this.checks);
    if (checks.size === 0 && batch[0]?.api.options) return [];
    const steering = new Steering(this.testbed, this.findings, isRepeat ? () => {} : this.onLeftOut);
    const through = [await this.run(batch, within, checks, steering)];
    const toMend = steering.startMending();
    const hasOwnLibrary = mendsFor(this.findings, this.testbed.language, toMend).some(editsCrate);
    through.push(await this.run(toMend, hasOwnLibrary ? toMend : within, checks, steering));
    for (const part of standIns ? pack(steering.standIns, this.testbed.subject.dialect) : [])
      through.push(...(await this.examine(part, { checks, standIns: false })));
    return through.filter((members) => members.length > 0);
  }

  /** For a batch that another has taken through this testbed. */
  async account(batch: Batch, result: Attempt, checks: ReadonlySet<CheckName>): Promise<void> {
    const steering = new Steering(this.testbed, this.findings, this.onLeftOut);
    await this.neverLosing(result.faults, this.triageRun(this.originOf(batch, batch), result, checks, steering));
  }

  /** For members that another has shown to stop a build. */
  async convict(members: Batch, fault: Fault): Promise<void> {
    const steering = new Steering(this.testbed, this.findings, this.onLeftOut);
    const left = await this.neverLosing(
      [fault],
      this.setAside({ members, fault }, this.originOf(members, members), steering),
    );
    steering.steer(members.filter((member) => !left.includes(member)));
  }

  /** Starts on the build with which `examine` will begin, unless more is found before then. */
  buildAhead(batch: Batch, within: Batch): void {
    const { testbed } = this;
    const checks = checksFor(batch, this.checks);
    const members = new Steering(testbed, this.findings, () => {}).foresee(batch);
    if (members.length > 0) testbed.buildAhead?.(members, buildAim({ stage: goalOf(testbed, checks), checks, within }));
  }

  private async run(batch: Batch, within: Batch, asked: ReadonlySet<CheckName>, steering: Steering): Promise<Batch> {
    // What is left of a trial counts for nothing, and is not worth the slower checks.
    const checks = batch.every(({ trial }) => trial.standIn) ? coreOf(asked) : asked;
    const stage = goalOf(this.testbed, checks);
    let members = steering.steer(batch);
    while (members.length > 0) {
      if (this.haste.isLate()) return [];
      this.onActivity("checking");
      const origin = this.originOf(members, within);
      const result = await this.attempt(members, { stage, checks, within });
      const { stopped, faults } = result;
      if (stopped === undefined) {
        await this.neverLosing(faults, this.triageRun(origin, result, coreOf(asked), steering));
        break;
      }
      const culprits = await this.neverLosing([stopped], this.isolate(origin, stopped, steering));
      members = steering.steer(members.filter((member) => !culprits.has(member)));
    }
    return members;
  }

  private attempt(members: Batch, aim: Pick<Aim, "stage" | "checks" | "within">): Promise<Attempt> {
    return attempt(this.testbed, members, { ...aim, soaks: !this.haste.isBrief });
  }

  private originOf(batch: Batch, within: Batch): Origin {
    return { batch, within, mended: mendsFor(this.findings, this.testbed.language, batch).map(({ cause }) => cause) };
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

  /** Settles the faults of a run, and runs what was postponed after the consumer's deaths. */
  private async triageRun(
    from: Origin,
    first: Attempt,
    checks: ReadonlySet<CheckName>,
    steering: Steering,
  ): Promise<void> {
    const calling = this.testbed.lane !== undefined && (this.checks.has("value") || this.checks.has("ownership"));
    const deaths = new Map<object, number>();
    const { within } = from;
    for (let origin = from, result = first; ;) {
      let members = origin.batch;
      const isMended = (origin.mended?.length ?? 0) > 0;
      members.forEach(({ trial }, at) => {
        const run = result.uncalled?.includes(at) ? { ...trial, scenarios: [] } : trial;
        this.tally.judged(run, result.calls[at] ?? 0, calling, isMended);
      });
      this.tally.hasSoundCall ||= result.sound > 0 && members.some(({ trial }) => !trial.standIn);
      this.findings.passesIn(this.testbed.language).add(members, result);
      this.tally.audited(members, result.tried ?? [], result.faults, isMended);
      await this.settle(origin, result.faults);
      for (const { member = -1, fatal } of result.faults) {
        const api = fatal && members[member]?.api;
        if (api) deaths.set(api, (deaths.get(api) ?? 0) + 1);
      }
      const postponed = new Map<number, Scenario[]>();
      for (const { member, scenario } of result.postponed) append(postponed, member, scenario);
      const again = new Set(
        members.filter(
          (member, at) => result.faults.some((fault) => fault.member === at) && steering.mendLater(member),
        ),
      );
      members = steering.steer(
        members.flatMap((member, at) => {
          const scenarios = postponed.get(at) ?? [];
          const goesOn = scenarios.length > 0 && !again.has(member) && (deaths.get(member.api) ?? 0) < deathsInTrial;
          return goesOn ? [{ ...member, trial: { ...member.trial, scenarios } }] : [];
        }),
      );
      if (members.length === 0) return;
      origin = this.originOf(members, within);
      const next = await this.attempt(members, { stage: "inspect", checks, within });
      if (next.stopped)
        throw new HarnessError(`A batch that had run failed later: ${next.stopped.title}\n${next.stopped.detail}`);
      result = next;
    }
  }

  private async settle(origin: Origin, faults: readonly Fault[]): Promise<void> {
    const members = origin.batch;
    const own = faults.filter(({ blame }) => blame === "subject");
    for (const { blame, title, detail, check, member } of faults) {
      if (blame === "harness" && member === undefined) this.tally.unfinished.set(check, `A harness error: ${title}.`);
      if (blame !== "subject") this.triage.remark(blame === "harness" ? "errors" : "notes", title, detail);
    }
    const placed = own.flatMap((fault) => {
      const trial = members[fault.member ?? -1]?.trial;
      return trial ? [{ trial, fault }] : [];
    });
    await this.triage.settle(placed, origin);
    for (const fault of own.filter(({ member }) => member === undefined)) await this.settleUnplaced(origin, fault);
  }

  /** For a fault that names no trial. It is accounted for only once the batch no longer shows it without its culprits. */
  private async settleUnplaced({ batch, within, mended }: Origin, first: Fault): Promise<void> {
    const { language } = this.testbed;
    const probe = probeFor(this.testbed, first, within);
    let [members, fault] = [batch, first];
    for (let round = 0, culprits: Batch = []; round < culpritsOfOneFault; round++) {
      const shown = this.findings.rulesIn(language).filter(({ cause }) => cause.findings.length > 0);
      const rest = members.filter((member) => {
        const { trial } = member;
        const rule = shown.find(({ fails, trigger }) => fails(fault, trial) && trigger.isIn(trial, language));
        return rule === undefined && !culprits.includes(member);
      });
      const again = rest.length === members.length ? fault : rest.length > 0 ? await probe(rest) : undefined;
      if (again === undefined || !isSame(again, first)) return;
      [members, fault] = [rest, again];
      const found = await this.culprit(members, fault, within);
      culprits = found.members;
      // Trials that fail only together come in pairs. More are what a bisection makes of a fault that comes and goes.
      if (culprits.length > 2)
        return this.triage.remark("errors", `a failure did not repeat: ${found.fault.title}`, found.fault.detail);
      await this.triage.settle([{ trial: joined(culprits), fault: found.fault }], { batch: [], within: [], mended });
      // The control has it, so no part of the batch can be without it.
      if (!culprits.some((culprit) => members.includes(culprit))) return;
    }
  }

  /** The control comes first: where everything fails, that saves a bisection. */
  private async culprit(members: Batch, fault: Fault, within: Batch): Promise<Culprit> {
    const probe = probeFor(this.testbed, fault, within);
    const open = controlTrials.filter((trial) => !this.findings.obstacle(this.testbed.language, trial));
    const [control = []] = pack(open.slice(0, 1), this.testbed.subject.dialect);
    const always = members.length > 1 && control.length > 0 ? await probeFor(this.testbed, fault)(control) : undefined;
    if (always?.blame === "harness") throw new HarnessError(`${always.title}\n${always.detail}`);
    return always ? { members: control, fault: always } : bisect(members, fault, probe);
  }

  /** Finds and settles at least one culprit of a fault that stopped the batch. Returns those that steering would keep. */
  private async isolate(origin: Origin, fault: Fault, steering: Steering): Promise<Set<Member>> {
    const { batch: members, within } = origin;
    this.onActivity("isolating");
    const probe = probeFor(this.testbed, fault, within);
    const guilty = new Set<Member>();
    let convictions = 0;
    const convict = async (culprit: Culprit): Promise<void> => {
      convictions++;
      for (const member of await this.setAside(culprit, origin, steering)) guilty.add(member);
    };
    let misses = 0;
    for (const suspect of members.length > 1 ? suspectsIn(members, fault).slice(0, suspectsInRound) : []) {
      if (misses >= 2 || steering.diverts(suspect.trial)) continue;
      const alone = await probe([suspect]);
      if (alone) await convict({ members: [suspect], fault: alone });
      else misses++;
    }
    if (convictions === 0) await convict(await this.culprit(members, fault, within));
    return guilty;
  }

  /** Returns the members that it has left out. */
  private async setAside({ members, fault }: Culprit, origin: Origin, steering: Steering): Promise<Batch> {
    const { language } = this.testbed;
    const trial = joined(members);
    const leave = (why: "refused" | "finding" | "error", reason: string): Batch => {
      for (const member of members) if (origin.batch.includes(member)) this.onLeftOut(member.trial, why, reason);
      return members;
    };
    if (isFinding(trial, fault)) {
      await this.triage.settle([{ trial, fault }], { batch: [], within: [], mended: origin.mended });
      // The culprit may be the control, which is no member.
      const own = members.filter((member) => origin.batch.includes(member));
      if ((own.length > 0 ? own : origin.batch).some((member) => steering.diverts(member.trial))) return [];
      const entry = this.findings.of(language).findLast((each) => each.wasSeenIn(language, trial));
      if (entry) return leave("finding", setAsideFor(entry));
    } else if (fault.blame !== "harness") {
      this.findings.refusals.push({ language: this.testbed.language, trial });
      return leave("refused", `An awkward name or text was refused: ${fault.title}.`);
    } else if ((await this.withoutCalls(trial)) || (await this.underNeutralNames(trial))) {
      return members;
    } else {
      this.triage.remark("errors", fault.title, `${caseText(trial)}\n${fault.detail}`);
    }
    if (++this.harnessErrors >= maxHarnessErrors)
      throw new HarnessError(`The lane was given up after ${maxHarnessErrors} harness errors.`);
    return leave("error", fault.title);
  }

  /** An awkward name may be in the way of the consumer's own code. Its bindings must still compile and load. */
  private async withoutCalls(trial: Trial): Promise<boolean> {
    if (trial.scenarios.length === 0 || new Markers([trial]).idsOf(trial.api).length === 0) return false;
    for (const batch of pack([{ ...trial, scenarios: [] }], this.testbed.subject.dialect)) await this.examine(batch);
    return true;
  }

  /** The style may be wrong about how the generator spells a user's name. That must not cost the check. */
  private async underNeutralNames(trial: Trial): Promise<boolean> {
    const kept = trial.awkward?.words ?? [];
    if (namesOf(trial.api).every(({ name }) => isNeutral(name) || kept.includes(name))) return false;
    const message = "a signature was called under neutral names too, since the style could not spell its own";
    this.triage.remark("notes", message, caseText(trial));
    const trials = [renamed(trial, kept), ...(trial.scenarios.length > 0 ? [speltFromOutput(trial)] : [])];
    for (const batch of pack(trials, this.testbed.subject.dialect)) await this.examine(batch);
    return true;
  }
}
