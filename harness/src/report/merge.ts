import { withCauses } from "../model/results/causes.js";
import { findingKey } from "../model/results/joining.js";
import { type Finding, type Report, laneName } from "../model/results/report.js";
import { distinct } from "../support/distinct.js";
import { UsageError } from "../support/errors.js";

export interface Shard {
  /** Where it was read from, for messages. */
  readonly source: string;
  readonly report: Report;
}

/** The report of the whole run. A finding that several shards share keeps the case of the lowest of them. */
export function mergeShards(shards: readonly Shard[]): Report {
  const reports = inOrder(shards).map(({ report }) => report);
  const [first] = reports;
  if (first === undefined) throw new UsageError("Give the report folder of each shard.");
  const findings = new Map<string, Finding>();
  for (const finding of reports.flatMap((report) => report.findings)) {
    const before = findings.get(findingKey(finding));
    findings.set(findingKey(finding), before ? joined(before, finding) : finding);
  }
  const fixed = distinct(
    reports.flatMap((report) => report.fixed),
    findingKey,
  );
  const { shard, ...common } = first;
  const whole = {
    ...common,
    lanes: dealtBack(reports.map((report) => report.lanes)),
    ...(first.gate && { gate: { ...first.gate, lanes: dealtBack(reports.map(({ gate }) => gate?.lanes ?? [])) } }),
    findings: [...findings.values()],
    ...(reports.some(({ declarations }) => declarations) && {
      declarations: reports.flatMap(({ declarations = [] }) => declarations),
    }),
    ...(reports.some(({ project }) => project) && { project: reports.flatMap(({ project = [] }) => project) }),
    fixed: fixed.filter((one) => !findings.has(findingKey(one))),
    notes: distinct(reports.flatMap((report) => report.notes)),
    errors: distinct(reports.flatMap((report) => report.errors)),
    incomplete: reports.some((report) => report.incomplete),
    time: {
      wallSeconds: Math.max(...reports.map(({ time }) => time.wallSeconds)),
      harnessCpuSeconds: reports.reduce((sum, { time }) => sum + time.harnessCpuSeconds, 0),
    },
  };
  return withCauses(whole, reports);
}

/** Refuses anything but each shard of one run, once. */
export function inOrder<T extends Shard>(shards: readonly T[]): T[] {
  const numbered = shards.map((given) => {
    const { shard } = given.report;
    if (shard !== undefined && shard.index <= shard.count) return { ...shard, given };
    throw new UsageError(`${given.source} is not the report of a shard. Give only folders written with --shard I/N.`);
  });
  const [first] = numbered;
  if (first === undefined) return [];
  for (const one of numbered) {
    const both = (other: typeof one): string => `${other.given.source} and ${one.given.source}`;
    if (one.count !== first.count) {
      throw new UsageError(`${both(first)} are of ${first.count} and ${one.count} shards. Give those of one run.`);
    }
    if (one.work !== first.work) {
      throw new UsageError(
        `${both(first)} did different work. Give every shard the same subjects, languages, platforms, checks, interface files, ` +
          "seed, amounts, known findings and --post-generate, and the same version of bindcheck.",
      );
    }
    const earlier = numbered.slice(0, numbered.indexOf(one));
    const twin = earlier.find(({ index }) => index === one.index);
    if (twin) throw new UsageError(`${both(twin)} are both shard ${one.index}/${one.count}. Give each shard once.`);
    const lanes = new Set(one.given.report.lanes.map(laneName));
    const rival = earlier.find(({ given }) => given.report.lanes.some((lane) => lanes.has(laneName(lane))));
    if (rival) throw new UsageError(`${both(rival)} ran the same lane. Run every shard with one build of bindcheck.`);
  }
  if (numbered.length < first.count) {
    const candidates = Array.from({ length: Math.min(first.count, numbered.length + 20) }, (_, place) => place + 1);
    const missing = candidates.filter((index) => !numbered.some((one) => one.index === index));
    const names = missing.map((index) => `${index}/${first.count}`).join(", ");
    throw new UsageError(`Missing shard ${names}. Give the report folder of each of the ${first.count} shards.`);
  }
  return numbered.toSorted((a, b) => a.index - b.index).map(({ given }) => given);
}

function joined(first: Finding, other: Finding): Finding {
  const names = other.names && [...new Set([...(first.names ?? []), ...other.names])];
  const seen = Math.max(first.seen, other.seen);
  return { ...first, seen, known: first.known && other.known, ...(names && { names }) };
}

/** Undoes a deal of one item to each hand in turn. */
function dealtBack<T>(hands: readonly (readonly T[])[]): T[] {
  const rounds = Math.max(...hands.map((hand) => hand.length));
  return Array.from({ length: rounds }, (_, round) => hands.flatMap((hand) => hand.slice(round, round + 1))).flat();
}
