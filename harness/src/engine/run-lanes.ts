import pLimit from "p-limit";
import { Executor } from "../build/executor.js";
import { realWorld } from "../checks/real-world.js";
import type { World } from "../checks/world.js";
import { ownPlatform } from "../model/platform.js";
import { causesOf } from "../model/results/causes.js";
import { caseSuffix } from "../model/results/joining.js";
import type { LaneReport, Report } from "../model/results/report.js";
import { type Trial, isText } from "../model/trial.js";
import { openRunner } from "../runners/open-runner.js";
import type { Resolved } from "../subjects/resolve.js";
import { distinct } from "../support/distinct.js";
import { causeIds } from "../triage/group.js";
import type { RunOptions } from "./options.js";
import { type Selected, checksOf } from "./selection.js";
import { SubjectRun, type Work } from "./subject-run.js";
import { writeCases } from "./write-case.js";

/** Opens a runner for some work. Nothing outlives it. */
export async function withExecutor<T>(
  subjects: readonly Resolved[],
  options: Pick<RunOptions, "runner" | "engine" | "jobs" | "fitsJobs" | "images" | "signal" | "hooks" | "onProgress">,
  work: (executor: Executor) => Promise<T>,
): Promise<T> {
  if (options.hooks?.executor) return work(options.hooks.executor);
  const notify = (message: string): void => options.onProgress?.({ kind: "notice", message });
  for (const notice of distinct(subjects.flatMap((subject) => subject.notice ?? []))) notify(notice);
  const mounts = subjects.flatMap(({ source }) => source.checkout?.root ?? []);
  const runner = await openRunner({
    kind: options.runner,
    engine: options.engine,
    images: options.images,
    mounts,
    notify,
  });
  const stop = (): void => void runner.close().catch(() => {});
  options.signal?.addEventListener("abort", stop);
  if (options.signal?.aborted) stop();
  try {
    const jobs = Math.min(options.jobs, (options.fitsJobs && runner.cores) || Infinity);
    return await work(new Executor(runner, jobs, notify, options.signal));
  } finally {
    options.signal?.removeEventListener("abort", stop);
    await runner.close();
  }
}

/** Runs some work on the chosen lanes, writes the case folders, and gives the report. */
export async function runLanes(
  selected: readonly Selected[],
  options: RunOptions,
  workOf: (run: SubjectRun) => Work,
): Promise<Report> {
  const elapsed = stopwatch();
  const subjects = selected.map(({ subject }) => subject);
  const perform = async (world: World): Promise<SubjectRun[]> => {
    const all = selected.map(
      ({ subject, languages }) => new SubjectRun(subject, languages, checksOf(options), world, options),
    );
    // One more lane than jobs keeps the cores busy while bindcheck itself is writing or judging.
    const inTurn = pLimit(options.jobs + 1);
    await Promise.all(all.map((run) => run.perform(workOf(run), inTurn)));
    return all;
  };
  const given = options.hooks?.world;
  const runs = await (given
    ? perform(given)
    : withExecutor(subjects, options, (executor) => perform(realWorld(executor))));
  return reportOf(runs, options, elapsed);
}

function isOfName({ awkward }: Trial): boolean {
  return awkward !== undefined && !isText(awkward.position);
}

export function stopwatch(): () => Report["time"] {
  const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
  return () => {
    const cpu = process.cpuUsage(cpuAtStart);
    return {
      wallSeconds: Math.round(performance.now() - start) / 1000,
      harnessCpuSeconds: Math.round((cpu.user + cpu.system) / 1000) / 1000,
    };
  };
}

/** The report of what has been done so far. Its case folders are written below `options.out`. */
export async function reportOf(
  runs: readonly SubjectRun[],
  options: RunOptions,
  elapsed: () => Report["time"],
): Promise<Report> {
  const found = runs.flatMap((run) => {
    const ids = causeIds(run.findings);
    const entries = [...run.findings.entries.values()].sort((a, b) => a.base.id.localeCompare(b.base.id));
    return entries.map((entry) => {
      // Two versions or platforms of a subject can share a finding's id.
      const shared = runs.filter((other) => other.findings.entries.has(entry.base.id)).length > 1;
      const own = { cause: ids.get(entry), ...(shared && { case: `${entry.base.case}-${caseSuffix(entry.base)}` }) };
      return { run, entry, finding: { ...entry.finding(), ...own } };
    });
  });
  const findings = found.map(({ finding }) => finding);
  const lanes = runs.flatMap((run) => run.lanes);
  const reports = lanes.map((lane) => lane.report());
  const isNamed = ({ platform }: LaneReport): boolean => options.languages !== undefined || platform !== ownPlatform;
  const missesLane = reports.some((lane) => isNamed(lane) && (lane.status !== "ran" || lane.signatures === 0));
  const missesCheck = options.checks?.some(
    (check) =>
      lanes.length > 0 && !reports.some(({ checks }) => checks.some((each) => each.check === check && each.ran)),
  );
  const described = runs
    .flatMap((run) => run.findings.causes)
    .filter((cause) => cause.findings.length > 0)
    .map(({ id, catalogued, proof, findings }) => ({
      id,
      title: catalogued?.title,
      explanation: catalogued?.explanation,
      avoid:
        catalogued?.avoid ??
        (catalogued && findings.every(({ trial }) => isOfName(trial)) ? "Choose another name." : undefined),
      proof,
    }));
  const causes = causesOf(findings, described);
  const unwritten = await writeCases(options.out, found, causes);
  return {
    format: 1,
    seed: options.seed,
    lanes: reports,
    findings,
    causes,
    fixed: runs.flatMap(({ findings: { fixed, entries } }) => fixed.filter(({ id }) => !entries.has(id))),
    notes: runs.flatMap((run) => run.findings.notes),
    errors: [...runs.flatMap((run) => run.findings.errors), ...unwritten],
    incomplete: missesLane || missesCheck === true || options.signal?.aborted === true,
    time: elapsed(),
  };
}
