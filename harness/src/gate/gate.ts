import { besideOthers } from "../bench/beside-others.js";
import { benchGate } from "../bench/gate.js";
import { stopwatch, withWorkshop } from "../engine/campaign.js";
import type { Hooks } from "../engine/hooks.js";
import type { KnownFinding, RunOptions } from "../engine/options.js";
import { Forge } from "../engine/produce/forge.js";
import { Libraries } from "../engine/produce/libraries.js";
import { checksOf } from "../engine/selection.js";
import type { LanguageName } from "../languages/consumer.js";
import { withFindings } from "../report/known.js";
import { distinct } from "../report/merge.js";
import type { CheckName, LaneReport, Remark, Report } from "../report/report.js";
import { runBase } from "./base-run.js";
import { Bench } from "./bench.js";
import { compareOutput } from "./compare-output.js";
import { ruled } from "./ruling.js";
import { type Side, runSide, selectSides } from "./sides.js";
import { Sorter } from "./sorter.js";

export interface GateOptions {
  /** Each is `NAME`, `NAME@VERSION` or `NAME=PATH`. */
  readonly base: string;
  readonly head: string;
  /** Whether a lane whose output and library are identical is skipped. */
  readonly skip: boolean;
  /** Findings that head may introduce. */
  readonly accepted: readonly KnownFinding[];
}

/** These run the generator in other ways, so identical bindings say nothing of them. */
const beyondOutput: readonly CheckName[] = ["determinism", "package"];
const skipReason = "Skipped: the output and the library are identical to base's.";

/** Runs the same work on base and head. The report is head's, and only what head introduced is new in it. */
export async function gate(gating: GateOptions, given: RunOptions): Promise<Report> {
  const elapsed = stopwatch();
  const { base, head, languages } = selectSides(gating, given);
  const options = { ...given, forSeconds: undefined };
  const report = await withWorkshop([base, head], options, (workshop) => {
    const compared = (own: RunOptions): Promise<Report> =>
      compare(
        { subject: base, options: { ...own, postGenerate: undefined }, workshop },
        { subject: head, options: own, workshop },
        languages,
        gating,
      );
    if (!options.checks?.includes("performance")) return compared(options);
    const timed = (): Promise<Report> =>
      benchGate(base, { subject: head, options, workshop }, languages, gating.accepted);
    return besideOthers(options, compared, timed);
  });
  return { ...report, time: elapsed() };
}

async function compare(
  base: Side,
  head: Side,
  languages: readonly LanguageName[],
  gating: GateOptions,
): Promise<Report> {
  const { options, workshop } = head;
  workshop.notify("Comparing what base and head generate.");
  const outputs = await compareOutput(base, head, languages, gating.skip);
  const skipped = new Set(outputs.filter((lane) => lane.skipped).map(({ language }) => language));
  const spare: Hooks["spare"] = (language, check) =>
    skipped.has(language) && !beyondOutput.includes(check) ? skipReason : undefined;

  workshop.notify(`Checking base, ${base.subject.name} ${base.subject.version}.`);
  const baseLanes = await runBase(base, languages, skipped, spare);
  const results = [...baseLanes.values()].map(({ result }) => result);
  const baseFindings = results.flatMap((result) => result.findings);
  const past = {
    findings: distinct(baseFindings, ({ id }) => id),
    refusals: new Set(results.flatMap((result) => result.refusals)),
    bench: new Bench(new Libraries(new Forge(base.subject, workshop))),
  };

  workshop.notify(`Checking head, ${head.subject.name} ${head.subject.version}.`);
  let sorter: Sorter | undefined;
  const afterRounds: Hooks["afterRounds"] = (run) => (sorter = new Sorter(run, past, checksOf(options))).sort();
  // Base's findings are known to head's run, which then need not shrink them again.
  const inherited = past.findings.map((finding) => ({ ...finding, version: head.subject.version }));
  const changes = { known: withFindings(options.known, inherited), out: options.out };
  const report = await runSide(head, languages, changes, { spare, afterRounds });

  const rulings = report.findings.map((finding) => ruled(finding, sorter?.rulings.get(finding.id), gating.accepted));
  const baseErrors = [...baseLanes].flatMap(([language, { result }]): Remark[] => {
    const { name: subject, version } = base.subject;
    const unrun = result.reason === undefined ? [] : [{ subject, version, language, message: result.reason }];
    return [...result.errors, ...unrun].map((error) => ({ ...error, message: `on base: ${error.message}` }));
  });
  return {
    ...report,
    findings: rulings.map(({ finding }) => finding),
    fixed: sorter?.fixed.toSorted((a, b) => a.id.localeCompare(b.id)) ?? [],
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
