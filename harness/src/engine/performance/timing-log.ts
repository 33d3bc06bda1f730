import type { Built } from "../../build/built.js";
import type { Measured, Measurement } from "../../checks/performance/measurement.js";
import type { Pattern } from "../../checks/performance/patterns.js";
import { estimateOf, median } from "../../checks/performance/statistics.js";
import type { Fault } from "../../model/fault.js";
import type { PerformanceRow } from "../../model/results/performance.js";
import { type LaneReport, type LeftOut, laneName } from "../../model/results/report.js";

/** Keeps each lane's first measurement of each pattern. Later ones confirm a finding. */
export class TimingLog {
  private readonly lanes = new Map<string, Map<Pattern, readonly Measured[]>>();

  constructor(private readonly patterns: readonly Pattern[]) {}

  /** Returns the faults, each with the name that the report has for its call. */
  enter(built: Built, { measured, faults }: Measurement): Fault[] {
    const { name: subject, version } = built.crateBuilder.subject;
    const key = laneName({ subject, version, language: built.setup.language });
    const lane = this.lanes.get(key) ?? new Map<Pattern, readonly Measured[]>();
    this.lanes.set(key, lane);
    const patterns = built.members.map(({ trial }) => this.patterns.find((each) => each.trial.api === trial.api));
    patterns.forEach((pattern, member) => {
      if (pattern && !lane.has(pattern))
        lane.set(
          pattern,
          measured.filter(({ series }) => series.member === member),
        );
    });
    return faults.map((fault) => {
      const name = patterns[fault.member ?? -1]?.name;
      return name === undefined ? fault : { ...fault, detail: `Timed as ${name}.\n${fault.detail}` };
    });
  }

  /** The lane's report, with its measurements. Only what was timed counts as judged. */
  complete(lane: LaneReport): LaneReport {
    const own = this.lanes.get(laneName(lane));
    const all = this.patterns.flatMap((pattern) => (own?.get(pattern) ?? []).map((each) => ({ pattern, ...each })));
    const timed = all.filter(({ points }) => points.length > 0);
    const leftOut = [...lane.leftOut, ...omissions(all)];
    if (timed.length === 0) {
      const unrun = { ran: false, reason: "No call was timed." };
      return {
        ...lane,
        signatures: 0,
        leftOut,
        checks: lane.checks.map((each) => (each.ran ? { ...each, ...unrun } : each)),
      };
    }
    const samples = timed.flatMap(({ series }) => series.points.map((point) => point.samples));
    // Every point has three samples at least, and those at one place come from much the same processes.
    const directCall = estimateOf([0, 1, 2].map((at) => median(samples.flatMap((each) => each[at]?.direct ?? []))));
    const rows = timed.map(({ pattern, series: { axis }, points, exponent }): PerformanceRow => ({
      name: pattern.name,
      signature: pattern.text,
      ...(axis && { grows: axis.place === "result" ? "result" : pattern.inputs[axis.place] }),
      points: points.map((point) => ({ ...point, directCalls: point.nanoseconds.value / directCall.value })),
      ...(exponent !== undefined && { exponent }),
    }));
    return {
      ...lane,
      signatures: new Set(timed.map(({ pattern }) => pattern)).size,
      calls: samples.flat().reduce((sum, { calls }) => sum + calls, 0),
      leftOut,
      performance: { directCall, rows },
    };
  }
}

function omissions(all: readonly (Measured & { readonly pattern: Pattern })[]): LeftOut[] {
  return [...new Set(all.flatMap(({ omission }) => omission ?? []))].map((reason) => {
    const own = all.filter(({ omission }) => omission === reason);
    const declarations = [...new Set(own.map(({ pattern }) => pattern.name))];
    const signatures = new Set(own.filter(({ points }) => points.length === 0).map(({ pattern }) => pattern)).size;
    return { why: "unsupported", reason, signatures, declarations };
  });
}
