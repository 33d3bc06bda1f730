import pLimit, { type LimitFunction } from "p-limit";
import { type Batch, pack } from "../build/batch.js";
import type { SubjectBuilds, World } from "../checks/world.js";
import type { LanguageName } from "../languages/consumer.js";
import type { KnownFinding } from "../model/results/known.js";
import type { CheckName, LeftOut } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import { fit } from "../subjects/fit.js";
import type { Resolved } from "../subjects/resolve.js";
import { messageOf, present } from "../support/errors.js";
import type { ConfirmedFinding } from "../triage/confirmed-finding.js";
import { FindingStore } from "../triage/findings.js";
import { knownFor, replayKnown } from "../triage/known-cases.js";
import { BatchRunner } from "./lane/batch-runner.js";
import { LaneRun } from "./lane/lane-run.js";
import type { RunOptions } from "./options.js";

/** The trials that all of a subject's lanes take together, and the awkward names that each draws for itself. */
export interface Round {
  readonly trials: readonly Trial[];
  readonly names: { readonly first: number; readonly count: number };
  /** Set where another round is sure to follow, whatever the time. Its library is then built meanwhile. */
  readonly isFollowed?: boolean;
}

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
  /** What an interface file declares and the model cannot hold. */
  readonly skipped: readonly { readonly declaration: string; readonly reason: string }[];
}

/** One subject on its lanes. */
export class SubjectRun {
  readonly findings: FindingStore;
  readonly lanes: LaneRun[];
  readonly builds: SubjectBuilds;
  /** For the faults that come before any language. They are settled once, for all lanes. */
  private readonly batchRunner: BatchRunner;

  constructor(
    readonly subject: Resolved,
    languages: readonly LanguageName[],
    checks: readonly CheckName[],
    private readonly world: World,
    private readonly options: RunOptions,
  ) {
    this.findings = new FindingStore(subject, knownFor(subject, options.known));
    const { postGenerate, valgrind, hooks: { onGenerated, time } = {} } = options;
    this.builds = world.builds(subject, languages, { postGenerate, valgrind, onGenerated, time });
    this.lanes = languages.map((language) => {
      const lane = present(subject.dialect.lanes[language], `the lane ${language}`);
      return new LaneRun(this.builds.testbed(language), lane, this.findings, checks, options, world.runner);
    });
    const waiting = (): void =>
      this.living.forEach((lane) => lane.batchRunner.tally.signatures === 0 && lane.announce("building the library"));
    this.batchRunner = new BatchRunner(
      this.builds.testbed("all"),
      this.findings,
      new Set(checks),
      waiting,
      options.shrink !== false,
      (...omission) => this.leftOut(...omission),
    );
  }

  private get living(): LaneRun[] {
    return this.lanes.filter((lane) => lane.isAlive);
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

  /** Only fills the cache, and counts nothing, since a checkpoint may come before the round. */
  private buildAhead(round: Prepared | undefined): Prepared | undefined {
    for (const batch of round?.batches ?? []) {
      const open = batch.filter(({ trial }) => !this.findings.obstacle("all", trial));
      if (open.length > 0) this.builds.buildAhead(open);
    }
    return round;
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
    const ordered = [...this.lanes.filter((_, at) => ready[at]), ...this.lanes.filter((_, at) => !ready[at])];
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

    const inEachLane = async (task: (lane: LaneRun) => Promise<void>): Promise<void> => {
      const run = (lane: LaneRun): Promise<void> => lane.guarded(() => lane.open().then(() => task(lane)));
      await Promise.all(ordered.map((lane) => inTurn(run, lane)));
    };
    const [sample = []] = pack(work.sample, this.subject.dialect);
    let replayed = work.replayed;
    const rounds = work.rounds[Symbol.iterator]();
    const draw = (): Prepared | undefined => {
      const next = this.living.length > 0 ? rounds.next() : undefined;
      return next?.done === false ? this.prepared(next.value) : undefined;
    };
    for (let round = draw(); round;) {
      const { names, isFollowed } = round;
      // Known cases run while the round's library is built.
      const batches = this.accepted(round);
      const ahead = isFollowed ? batches.then(() => this.buildAhead(draw())) : undefined;
      for (const pending of [batches, ahead]) pending?.catch(() => {});
      await inEachLane(async (lane) => {
        await lane.replay(replayed);
        for (const batch of await batches) await lane.check(batch);
        await lane.checkNames(names.first, names.count, sample);
        lane.announce("waiting");
      });
      await batches;
      replayed = [];
      round = ahead ? await ahead : draw();
      if (round && this.living.length > 0) await this.options.hooks?.betweenRounds?.(this);
    }
  }
}
