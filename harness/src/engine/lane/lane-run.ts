import type { Batch } from "../../build/batch.js";
import { needsConsumer } from "../../checks/attempt.js";
import { leastForSoak } from "../../checks/follow-ups.js";
import { needsValgrind } from "../../checks/safety/inspection.js";
import type { Testbed, Tools } from "../../checks/world.js";
import { ownPlatform } from "../../model/platform.js";
import type { KnownFinding } from "../../model/results/known.js";
import { type CheckName, type LaneReport, type RunnerKind, laneName } from "../../model/results/report.js";
import type { Trial } from "../../model/trial.js";
import { fit, limitsOf } from "../../subjects/fit.js";
import { about } from "../../subjects/resolve.js";
import type { Lane } from "../../subjects/subject.js";
import { Interrupted, ToolchainMissing, UsageError, messageOf } from "../../support/errors.js";
import type { FindingStore } from "../../triage/findings.js";
import { replayKnown } from "../../triage/known-cases.js";
import { LaneNames } from "../names/lane-names.js";
import type { RunOptions } from "../options.js";
import type { Round } from "../rounds.js";
import { BatchRunner, type Haste, coreOf } from "./batch-runner.js";

const callingChecks: readonly CheckName[] = ["value", "ownership", "safety"];
const unsoaked = `With so few values, a batch of fewer than ${leastForSoak} scenarios is not soaked for slow leaks.`;

/** One lane, from its first build to its line in the report. Whatever goes wrong in it leaves the other lanes alone. */
export class LaneRun {
  readonly batchRunner: BatchRunner;
  /** Absent until it is open. */
  tools?: Tools;
  /** The checks that were asked for and can run here. */
  private readonly checks = new Set<CheckName>();
  private readonly unchecked = new Map<CheckName, string>();
  private readonly limitsOfChecks: string[] = [];
  private ended?: Pick<LaneReport, "status" | "reason">;
  private readonly names: LaneNames;
  private isDrawn = false;
  private readonly fits = new WeakMap<Trial, Trial | string>();

  constructor(
    readonly testbed: Testbed,
    readonly lane: Lane,
    private readonly findings: FindingStore,
    private readonly asked: readonly CheckName[],
    private readonly options: RunOptions,
    private readonly runner: RunnerKind,
    private readonly haste: Haste,
  ) {
    this.batchRunner = new BatchRunner(testbed, findings, this.checks, (activity) => this.announce(activity), haste);
    this.names = new LaneNames(testbed, lane, this.batchRunner, options, haste);
  }

  get isAlive(): boolean {
    return this.ended === undefined;
  }

  /** Whether a check that was asked for could not run here. */
  get hasGaps(): boolean {
    return this.unchecked.size > 0;
  }

  private get drawsNames(): boolean {
    return this.checks.has("build") || this.checks.has("generate");
  }

  announce(activity: string, done = false): void {
    const { signatures, calls } = this.batchRunner.tally;
    const findings = this.findings.of(this.testbed.language).filter(({ base }) => !base.known).length;
    const lane = laneName({ ...about(this.testbed.subject), language: this.testbed.language });
    this.options.onProgress?.({ kind: "lane", lane, activity, signatures, calls, findings, done });
  }

  /** Ends the lane because of this error. Bad usage ends the whole run. */
  fail(error: unknown): void {
    if (error instanceof UsageError) throw error;
    if (!this.isAlive) return;
    const [reason = "", ...rest] = messageOf(error).split("\n");
    if (error instanceof Interrupted || this.options.signal?.aborted) {
      this.ended = {
        status: this.batchRunner.tally.signatures > 0 ? "ran" : "not-run",
        reason: "The run was interrupted.",
      };
    } else if (error instanceof ToolchainMissing) {
      this.ended = { status: "not-run", reason: messageOf(error) };
    } else {
      this.ended = { status: "error", reason };
      const isBug = error instanceof Error && error.name !== "HarnessError";
      this.batchRunner.triage.remark("errors", reason, isBug ? error.stack : rest.join("\n"));
    }
  }

  async guarded(work: () => Promise<void>): Promise<void> {
    if (this.isAlive) await work().catch((error: unknown) => this.fail(error));
  }

  /** Gets the toolchain, and learns which checks apply. */
  async open(): Promise<void> {
    if (this.tools !== undefined) return;
    this.announce("starting");
    const whySpared = (check: CheckName): string | undefined =>
      this.options.hooks?.spare?.(this.testbed.language, check);
    this.tools = await this.testbed.open(this.asked.some((check) => !whySpared(check) && needsConsumer(check)));
    for (const check of this.asked) {
      const reason = whySpared(check) ?? (await this.testbed.whyNot(check));
      if (reason === undefined) this.checks.add(check);
      else this.unchecked.set(check, reason);
    }
    for (const check of this.checks) this.limitsOfChecks.push(...((await this.testbed.limitsOf?.(check)) ?? []));
  }

  /** Faults that stop a build are replayed whatever the checks, since drawing must steer round them. */
  async replay(known: readonly KnownFinding[]): Promise<void> {
    const applies = ({ check }: KnownFinding): boolean =>
      this.checks.has(check) || check === "generate" || (check === "build" && [...this.checks].some(needsConsumer));
    const canShow = ({ check, reproduction: { symptom, awkward } }: KnownFinding): boolean =>
      (this.options.valgrind === true || !needsValgrind(symptom)) &&
      (awkward === undefined || this.drawsNames || this.checks.has(check));
    await replayKnown(
      this.batchRunner.triage,
      known.filter((each) => each.language === this.testbed.language && applies(each) && canShow(each)),
    );
  }

  isMeant({ languages }: Trial): boolean {
    return languages?.includes(this.testbed.language) ?? true;
  }

  /** The trial as this lane can try it, the reason that it cannot, or nothing if it is for other lanes. */
  private fitOf(trial: Trial): Trial | string | undefined {
    if (!this.isMeant(trial)) return undefined;
    const fitted = this.fits.get(trial) ?? fit(trial, this.testbed.subject.dialect.capabilities, this.lane);
    this.fits.set(trial, fitted);
    return fitted;
  }

  private fitting(batch: Batch): Batch {
    return batch.flatMap(({ api, trial: given }) => {
      const trial = this.fitOf(given);
      return typeof trial === "object" ? [{ api, trial }] : [];
    });
  }

  private leaveOutUnfit(trials: readonly Trial[]): void {
    for (const trial of trials) {
      const reason = this.fitOf(trial);
      if (typeof reason === "string") this.batchRunner.tally.leftOut(trial, "unsupported", reason);
    }
  }

  /** A batch that all the subject's lanes share. */
  async check(batch: Batch): Promise<void> {
    this.leaveOutUnfit(batch.map(({ trial }) => trial));
    if (this.checks.size > 0) await this.batchRunner.examine(this.fitting(batch), { within: batch });
  }

  /** Starts to build what `check` will need for this batch. */
  buildAhead(batch: Batch): void {
    if (this.checks.size > 0) this.batchRunner.buildAhead(this.fitting(batch), batch);
  }

  /** A batch that has been checked, with other values. */
  async callAgain(batch: Batch): Promise<void> {
    const checks = new Set([...this.checks].filter((check) => callingChecks.includes(check)));
    if (checks.size > 0) await this.batchRunner.examine(this.fitting(batch), { within: batch, checks, isRepeat: true });
  }

  async checkNames(names: Round["names"], sample: Batch): Promise<void> {
    this.isDrawn ||= names.count > 0;
    // Names are a matter of compiling and calling. The other checks have seen these shapes already.
    if (this.drawsNames) await this.names.check(names, sample, coreOf(this.checks));
  }

  report(): LaneReport {
    const { name, version, dialect, platform = ownPlatform } = this.testbed.subject;
    const { tally } = this.batchRunner;
    const { status, reason } = this.ended ?? { status: "ran" };
    const heapIsBlind = this.checks.has("ownership") && this.lane.consumer.heap === undefined;
    const audits = this.checks.has("safety");
    const lacksValgrind = audits && this.options.valgrind && !this.lane.consumer.auditing?.valgrind;
    const verdictOn = (check: CheckName): LaneReport["checks"][number] => {
      const needsCalls = check !== "generate" && check !== "build";
      const isEmpty = tally.signatures === 0 && (needsCalls || !tally.hasBuilt || status !== "ran");
      const isAstray = check === "ownership" && !tally.hasSoundCall;
      const lack = isEmpty
        ? (reason ?? "No signature got that far.")
        : isAstray
          ? "Every call went astray."
          : undefined;
      const why = this.unchecked.get(check) ?? lack ?? tally.unfinished.get(check);
      return why === undefined ? { check, ran: true } : { check, ran: false, reason: why };
    };
    return {
      ...{ subject: name, version, language: this.testbed.language, platform, runner: this.runner, status },
      ...(reason !== undefined && { reason }),
      ...this.tools,
      signatures: tally.signatures,
      calls: tally.calls,
      ...(tally.mended > 0 && { mended: tally.mended }),
      checks: this.asked.map(verdictOn),
      limits: [
        ...limitsOf(this.lane).map((limit) => limit.reason),
        ...(heapIsBlind ? ["The C heap is not watched on this lane; Rust's heap is."] : []),
        ...(this.checks.has("ownership") && this.haste.isBrief ? [unsoaked] : []),
        ...this.limitsOfChecks,
        ...(lacksValgrind ? ["Valgrind is not used on this lane."] : []),
      ],
      leftOut: tally.leftOutList,
      ...(this.isDrawn && { drawn: true as const }),
      coverage: tally.coverage(dialect.capabilities, this.lane, this.testbed.language),
      ...(audits && {
        audit: tally.audit.report(
          this.testbed,
          this.findings.of(this.testbed.language),
          this.checks.has("ownership"),
          this.options.valgrind,
        ),
      }),
    };
  }
}
