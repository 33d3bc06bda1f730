import pLimit, { type LimitFunction } from "p-limit";
import { type Batch, pack } from "../build/batch.js";
import { leastForSoak } from "../checks/follow-ups.js";
import type { SubjectBuilds, World } from "../checks/world.js";
import type { LanguageName } from "../languages/consumer.js";
import type { KnownFinding } from "../model/results/known.js";
import type { CheckName, LeftOut } from "../model/results/report.js";
import type { Scenario } from "../model/scenario.js";
import type { Trial } from "../model/trial.js";
import { fit } from "../subjects/fit.js";
import type { Resolved } from "../subjects/resolve.js";
import { groups } from "../support/distinct.js";
import { messageOf, present } from "../support/errors.js";
import type { ConfirmedFinding } from "../triage/confirmed-finding.js";
import { FindingStore } from "../triage/findings.js";
import { knownFor, replayKnown } from "../triage/known-cases.js";
import { BatchRunner } from "./lane/batch-runner.js";
import { LaneRun } from "./lane/lane-run.js";
import type { RunOptions } from "./options.js";
import type { Pace } from "./pace.js";
import type { Round } from "./rounds.js";

/** A round's trials in batches, apart from those that no lane can take. */
interface Prepared extends Round {
  readonly batches: readonly Batch[];
  readonly unwanted: { readonly lane: LaneRun; readonly trial: Trial; readonly reason: string }[];
}

/** What a command has one subject do. */
export interface Work {
  /** The known findings whose cases run first. */
  readonly replayed: readonly KnownFinding[];
  /** Trials from whose output identifiers are harvested. */
  readonly sample: readonly Trial[];
  readonly rounds: Iterable<Round>;
  /** Set with `--for`. */
  readonly pace?: Pace;
  /** What an interface file declares and the model cannot hold. */
  readonly skipped: readonly { readonly declaration: string; readonly reason: string }[];
}

/** So many rounds are built while one is under way: the library of one, and the consumers of the other. */
const roundsAhead = 2;

/** One subject on its lanes. */
export class SubjectRun {
  readonly findings: FindingStore;
  readonly lanes: LaneRun[];
  readonly builds: SubjectBuilds;
  /** For the faults that come before any language. They are settled once, for all lanes. */
  private readonly batchRunner: BatchRunner;
  /** Set once the first round is done, which no deadline cuts short. */
  private pace?: Pace;

  constructor(
    readonly subject: Resolved,
    languages: readonly LanguageName[],
    checks: readonly CheckName[],
    private readonly world: World,
    private readonly options: RunOptions,
  ) {
    this.findings = new FindingStore(subject, knownFor(subject, options.known, options.knowsNewer));
    const { name, version, notice } = subject;
    if (notice) this.findings.remark("notes", { subject: name, version, language: "all", message: notice });
    const { postGenerate, valgrind, hooks: { onGenerated, time } = {} } = options;
    this.builds = world.builds(subject, languages, {
      postGenerate,
      valgrind,
      onGenerated,
      time,
      namedChecks: options.checks,
    });
    const haste = {
      shrinks: options.shrink !== false,
      isBrief: options.values < leastForSoak,
      isLate: (): boolean => this.isLate,
    };
    this.lanes = languages.map((language) => {
      const lane = present(subject.dialect.lanes[language], `the lane ${language}`);
      return new LaneRun(this.builds.testbed(language), lane, this.findings, checks, options, world.runner, haste);
    });
    const waiting = (): void =>
      this.living.forEach((lane) => lane.batchRunner.tally.signatures === 0 && lane.announce("building the library"));
    this.batchRunner = new BatchRunner(
      this.builds.testbed("all"),
      this.findings,
      new Set(checks),
      waiting,
      haste,
      (...omission) => this.leftOut(...omission),
    );
  }

  private get living(): LaneRun[] {
    return this.lanes.filter((lane) => lane.isAlive);
  }

  private get isLate(): boolean {
    return this.pace?.isUp === true;
  }

  private leftOut(trial: Trial, why: LeftOut["why"], reason: string): void {
    for (const lane of this.living) if (lane.isMeant(trial)) lane.batchRunner.tally.leftOut(trial, why, reason);
  }

  private prepared(round: Round): Prepared {
    const { dialect } = this.subject;
    const unwanted: Prepared["unwanted"] = [];
    const wanted = round.trials.filter((trial) => {
      const lanes = this.living.filter((lane) => lane.isMeant(trial));
      const fits = lanes.map(({ lane }) => fit({ ...trial, scenarios: [] }, dialect.capabilities, lane));
      if (fits.some((each) => typeof each !== "string")) return true;
      unwanted.push(...lanes.map((lane, at) => ({ lane, trial, reason: String(fits[at]) })));
      return false;
    });
    return { ...round, batches: pack(wanted, dialect), unwanted };
  }

  /** The batches that the subject accepts, with their libraries built. */
  private async accepted({ batches, unwanted }: Prepared): Promise<Batch[]> {
    for (const { lane, trial, reason } of unwanted) lane.batchRunner.tally.leftOut(trial, "unsupported", reason);
    const accepted: Batch[] = [];
    for (const batch of batches) accepted.push(...(await this.batchRunner.examine(batch)));
    return accepted;
  }

  /** The batches of a later round, as they will be unless something is found before then. */
  private foreseen({ batches }: Prepared): Batch[] {
    const open = batches.map((batch) => batch.filter(({ trial }) => !this.findings.obstacle("all", trial)));
    return open.filter((batch) => batch.length > 0);
  }

  /** `inTurn` bounds how many lanes are under way, and so how many scripts are in memory. */
  async perform(work: Work, inTurn: LimitFunction): Promise<void> {
    try {
      await this.performRounds(work, inTurn);
      if (this.living.length > 0) await this.options.hooks?.afterRounds?.(this);
      await this.tryRepros();
    } catch (error) {
      for (const lane of this.lanes) lane.fail(error);
    }
    await this.options.hooks?.atEnd?.(this);
    for (const lane of this.lanes) lane.announce(lane.report().status === "ran" ? "done" : "not checked", true);
  }

  /** A reproducer is a courtesy, so trouble with one costs only itself. */
  private async tryRepros(): Promise<void> {
    const { repros, signal } = this.options;
    const inTurn = pLimit(this.options.jobs);
    const wanted = [...this.findings.entries.values()].filter(
      ({ base }) => !base.reproduction.unshrunk && (repros === "all" || (repros === "new" && !base.known)),
    );
    for (const lane of wanted.length > 0 ? this.living : []) lane.announce("trying reproducers");
    const attempt = (entry: ConfirmedFinding): Promise<void> =>
      entry.tryRepro().catch((error: unknown) => {
        if (!signal?.aborted) entry.repro = { whyNone: `a plain one could not be run: ${messageOf(error)}` };
      });
    await Promise.all(wanted.map((entry) => inTurn(attempt, entry)));
  }

  private async performRounds(work: Work, inTurn: LimitFunction): Promise<void> {
    const ready = await Promise.all(this.lanes.map(({ lane }) => this.builds.isReady(lane)));
    // A lane that takes long would end alone if it started last. The first to need its kind of library is one.
    const leaders = groups(this.lanes, ({ lane }) => lane.consumer.artifact).map(([first]) => first);
    const rank = (lane: LaneRun): number =>
      !ready[this.lanes.indexOf(lane)] ? 2 : leaders.includes(lane) || lane.lane.consumer.isSlow ? 0 : 1;
    const ordered = this.lanes.toSorted((a, b) => rank(a) - rank(b));
    // On the host a missing toolchain is known at once, and spares the user a generator that no lane could use.
    // So does a missing runtime package, where no other lane would have to wait for the answer.
    if (this.world.runner === "host" || this.lanes.every(({ lane }) => lane.runtime))
      for (const lane of ordered) await lane.guarded(() => lane.open());
    if (this.living.length === 0) return;
    for (const lane of this.living) {
      for (const { declaration, reason } of work.skipped)
        lane.batchRunner.tally.omit("unsupported", reason, 0, [declaration]);
    }
    await this.builds.install();
    await replayKnown(
      this.batchRunner.triage,
      work.replayed.filter(({ language }) => language === "all"),
    );

    const [sample = []] = pack(work.sample, this.subject.dialect);
    const rounds = work.rounds[Symbol.iterator]();
    const draw = (): Prepared | undefined => {
      const next = this.living.length > 0 ? rounds.next() : undefined;
      return next?.done === false ? this.prepared(next.value) : undefined;
    };
    // These are only built, and count nothing, since a checkpoint may come before them.
    const ahead: { readonly round: Prepared; readonly batches: readonly Batch[] }[] = [];
    const drawAhead = (round: Prepared): void => {
      while (ahead.length < roundsAhead && (ahead.at(-1)?.round ?? round).isFollowed) {
        const next = draw();
        if (next === undefined) return;
        ahead.push({ round: next, batches: this.foreseen(next) });
        for (const batch of ahead.at(-1)?.batches ?? []) this.builds.buildAhead(batch);
      }
    };
    const inLane = (lane: LaneRun, task: () => Promise<void>): Promise<void> =>
      inTurn(() => lane.guarded(async () => (this.isLate ? undefined : lane.open().then(task))));

    let replayed = work.replayed;
    for (let round = draw(); round;) {
      const current = round;
      const accepted = this.accepted(current).then((batches) => (drawAhead(current), batches));
      const built = accepted.catch(() => {});
      const perform = async (lane: LaneRun): Promise<void> => {
        // Known cases run while the round's library is built. A lane that must build its image holds up no other.
        if (!ready[this.lanes.indexOf(lane)]) await built;
        await inLane(lane, () => lane.replay(replayed));
        await built;
        await inLane(lane, async () => {
          // With more lanes than jobs, no core is idle while one is judged.
          if (this.living.length <= this.options.jobs)
            for (const batch of ahead[0]?.batches ?? []) lane.buildAhead(batch);
          for (const batch of await accepted) if (!this.isLate) await lane.check(batch);
          if (!this.isLate) await lane.checkNames(current.names, sample);
          lane.announce("waiting");
        });
      };
      await Promise.all(ordered.map(perform));
      for (const more of current.moreValues ?? []) {
        if (this.living.length === 0 || work.pace?.isUp || this.options.signal?.aborted) break;
        for (const batch of (await accepted).map((each) => withScenarios(each, more)))
          await Promise.all(ordered.map((lane) => inLane(lane, () => lane.callAgain(batch))));
      }
      await accepted;
      [replayed, this.pace] = [[], work.pace];
      round = ahead.shift()?.round ?? draw();
      if (round && current.progress && this.living.length > 0)
        await this.options.hooks?.betweenRounds?.(this, current.progress);
    }
  }
}

function withScenarios(batch: Batch, scenariosOf: (trial: Trial, place: number) => Scenario[]): Batch {
  return batch.map(({ api, trial }, place) => {
    const isCalled = trial.scenarios.length > 0;
    return { api, trial: isCalled ? { ...trial, scenarios: scenariosOf(trial, place) } : trial };
  });
}
