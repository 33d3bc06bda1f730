import { realWorld } from "../../checks/real-world.js";
import type { Hooks } from "../../engine/hooks.js";
import type { RunOptions } from "../../engine/options.js";
import { besideOthers } from "../../engine/performance/beside-others.js";
import { stopwatch, withExecutor } from "../../engine/run-lanes.js";
import { checksOf } from "../../engine/selection.js";
import type { LanguageName } from "../../languages/consumer.js";
import { withCauses } from "../../model/results/causes.js";
import { type KnownFinding, withFindings } from "../../model/results/known.js";
import type { CheckName, LaneReport, Remark, Report } from "../../model/results/report.js";
import { distinct } from "../../support/distinct.js";
import { runBase } from "./base-run.js";
import { CaseTester } from "./case-tester.js";
import { compareOutput } from "./compare-output.js";
import { GateJudge } from "./gate-judge.js";
import { benchGate } from "./performance.js";
import { ruled } from "./ruling.js";
import { type Side, runSide, selectSides } from "./sides.js";

export interface GateOptions {
  /** Each is `NAME`, `NAME@VERSION` or `NAME=PATH`. */
  readonly base: string;
  readonly head: string;
  /** Whether a lane whose output and library are identical is skipped. */
  readonly skip: boolean;
  /** Findings that head may introduce. */
  readonly accepted: readonly KnownFinding[];
}

/** It runs the generator in other ways, so identical bindings say nothing of it. */
const beyondOutput: CheckName = "determinism";
const skipReason = "Skipped: the output and the library are identical to base's.";

/** Runs the same work on base and head. The report is head's, and only what head introduced is new in it. */
export async function gate(gating: GateOptions, given: RunOptions): Promise<Report> {
  const elapsed = stopwatch();
  const { base, head, languages } = selectSides(gating, given);
  const options = { ...given, forSeconds: undefined };
  const report = await withExecutor([base, head], options, (executor) => {
    const compared = (own: RunOptions): Promise<Report> =>
      compare(
        { subject: base, options: { ...own, postGenerate: undefined }, executor },
        { subject: head, options: own, executor },
        languages,
        gating,
      );
    if (!options.checks?.includes("performance")) return compared(options);
    const timed = (): Promise<Report> =>
      benchGate(base, { subject: head, options, executor }, languages, gating.accepted);
    return besideOthers(options, compared, timed);
  });
  return withCauses({ ...report, time: elapsed() });
}

async function compare(
  base: Side,
  head: Side,
  languages: readonly LanguageName[],
  gating: GateOptions,
): Promise<Report> {
  const { options, executor } = head;
  executor.notify("Comparing what base and head generate.");
  const outputs = await compareOutput(base, head, languages, gating.skip);
  const skipped = new Set(outputs.filter((lane) => lane.skipped).map(({ language }) => language));
  const spare: Hooks["spare"] = (language, check) =>
    skipped.has(language) && check !== beyondOutput ? skipReason : undefined;

  executor.notify(`Checking base, ${base.subject.name} ${base.subject.version}.`);
  const baseLanes = await runBase(base, languages, skipped, spare);
  const results = [...baseLanes.values()].map(({ result }) => result);
  const baseFindings = results.flatMap((result) => result.findings);
  const past = {
    findings: distinct(baseFindings, ({ id }) => id),
    refusals: new Set(results.flatMap((result) => result.refusals)),
    tester: new CaseTester(realWorld(executor).builds(base.subject, [], { valgrind: options.valgrind })),
  };

  executor.notify(`Checking head, ${head.subject.name} ${head.subject.version}.`);
  let judge: GateJudge | undefined;
  const afterRounds: Hooks["afterRounds"] = (run) => (judge = new GateJudge(run, past, checksOf(options))).sort();
  // Base's findings are known to head's run, which then need not shrink them again.
  const inherited = past.findings.map((finding) => ({ ...finding, version: head.subject.version }));
  const changes = {
    known: withFindings(options.known, inherited),
    out: options.out,
    repros: options.repros && ("new" as const),
  };
  const report = await runSide(head, languages, changes, { spare, afterRounds });

  const rulings = report.findings.map((finding) => ruled(finding, judge?.rulings.get(finding.id), gating.accepted));
  const baseErrors = [...baseLanes].flatMap(([language, { result }]): Remark[] => {
    const { name: subject, version } = base.subject;
    const unrun = result.reason === undefined ? [] : [{ subject, version, language, message: result.reason }];
    return [...result.errors, ...unrun].map((error) => ({ ...error, message: `on base: ${error.message}` }));
  });
  return {
    ...report,
    findings: rulings.map(({ finding }) => finding),
    fixed: judge?.fixed.toSorted((a, b) => a.id.localeCompare(b.id)) ?? [],
    notes: [...report.notes, ...rulings.flatMap(({ notes }) => notes)],
    errors: [...distinct(baseErrors), ...report.errors, ...rulings.flatMap(({ errors }) => errors)],
    incomplete:
      options.signal?.aborted === true || results.some(({ sound }) => !sound) || hasGap(report.lanes, skipped, options),
    gate: {
      base: base.subject.version,
      head: head.subject.version,
      lanes: outputs.map((lane, at) => ({ ...lane, baseCached: [...baseLanes.values()][at]?.wasCached === true })),
    },
  };
}

/** Every lane counts as asked for by name: one that was left out is where a fault would get through. */
function hasGap(lanes: readonly LaneReport[], skipped: ReadonlySet<string>, { checks = [] }: RunOptions): boolean {
  const isUnchecked = (lane: LaneReport): boolean =>
    lane.status !== "ran" || (lane.signatures === 0 && !skipped.has(lane.language));
  const covered = lanes.flatMap((lane) => lane.checks).filter(({ ran, reason }) => ran || reason === skipReason);
  return (
    lanes.some(isUnchecked) || (lanes.length > 0 && checks.some((name) => !covered.some(({ check }) => check === name)))
  );
}
