import { cp, rm } from "node:fs/promises";
import { join } from "node:path";
import { withCauses } from "../../model/results/causes.js";
import { caseSuffix, findingKey } from "../../model/results/joining.js";
import { withFindings } from "../../model/results/known.js";
import { type Report, laneName } from "../../model/results/report.js";
import { withScratch } from "../../runners/workspace.js";
import { type Resolved, about, isOutside } from "../../subjects/resolve.js";
import { digest } from "../../support/digest.js";
import { messageOf } from "../../support/errors.js";
import { counted } from "../../support/text.js";
import type { RunOptions } from "../options.js";
import type { Progress } from "../rounds.js";
import { reportOf, stopwatch } from "../run-lanes.js";
import { run } from "../run.js";
import { selectLanes } from "../selection.js";
import type { SubjectRun } from "../subject-run.js";
import { ownDigest, workDigest } from "../work-identity.js";
import { type Checkpoint, Checkpoints } from "./checkpoints.js";
import { sum } from "./sum.js";

export interface Resuming {
  /** Keeps apart runs that do the same work at once: the folder that the report is for. */
  readonly owner: string;
  /** Whether to go on from a checkpoint, if there is one. */
  readonly resume: boolean;
}

/** A run that leaves a checkpoint after each round, and goes on from there when it is started again. */
export async function resumableRun(options: RunOptions, { owner, resume }: Resuming): Promise<Report> {
  const selected = selectLanes(options);
  // What such a command or subject does can change unseen, and earlier rounds would then vouch for other code.
  if (options.postGenerate !== undefined || selected.some(({ subject }) => isOutside(subject.name)))
    return run(options, selected);
  const lanes = selected.map(({ subject, languages }) => [subject.name, subject.version, subject.platform, languages]);
  const key = digest(owner, lanes, options.runner, options.images, await workDigest(options), await ownDigest());
  const checkpoints = await Checkpoints.open(key);
  if (!resume) await checkpoints.clear();
  const saved = new Map<Resolved, Checkpoint>();
  for (const { subject } of selected) {
    const checkpoint = await checkpoints.read(subject);
    if (checkpoint === undefined) continue;
    saved.set(subject, checkpoint);
    const message = `Resuming ${laneName({ ...about(subject), language: "" }).replace(" → ", " ")} after ${counted(checkpoint.rounds, "round")}. --no-resume starts again.`;
    options.onProgress?.({ kind: "notice", message });
  }

  const earlier = [...saved.values()].map(({ report }) => report);
  const spent = Math.max(0, ...earlier.map(({ time }) => time.wallSeconds));
  const replaysKnown = options.idl.length === 0;
  let canResume = saved.size > 0;
  const elapsed = stopwatch();
  const betweenRounds = (subjectRun: SubjectRun, progress: Progress): Promise<void> =>
    withScratch(async (path) => {
      const { subject } = subjectRun;
      const now = await reportOf([subjectRun], { ...options, out: path }, elapsed);
      if (options.signal?.aborted) return;
      const before = saved.get(subject)?.report;
      const fresh = now.findings.filter(({ id }) => !before?.findings.some((other) => other.id === id));
      const checkpoint = {
        ...progress,
        report: before ? sum(before, now, replaysKnown) : now,
      };
      canResume = true;
      await checkpoints.write(
        subject,
        checkpoint,
        fresh.map((finding) => finding.case),
        path,
      );
    }).catch((error: unknown) => {
      // The run itself has lost nothing.
      options.onProgress?.({ kind: "notice", message: `No checkpoint was written: ${messageOf(error)}` });
    });
  const later = await run(
    {
      ...options,
      forSeconds: options.forSeconds && Math.max(0, options.forSeconds - spent),
      // Their cases run first, so that drawing steers round them as it did.
      known: withFindings(
        options.known,
        earlier.flatMap(({ findings }) => findings),
      ),
      hooks: { done: (subject) => saved.get(subject), betweenRounds },
    },
    selected,
  );

  const whole = earlier.length === 0 ? later : await withEarlier(later, earlier, checkpoints, options);
  if (!options.signal?.aborted) await checkpoints.clear();
  else if (canResume) options.onProgress?.({ kind: "notice", message: "The same command resumes this run." });
  return whole;
}

/** The whole run's report, with the earlier findings' case folders below `out`. */
async function withEarlier(
  later: Report,
  earlier: readonly Report[],
  checkpoints: Checkpoints,
  { out, idl, known }: RunOptions,
): Promise<Report> {
  const whole = earlier.reduceRight((after, before) => sum(before, after, idl.length === 0), later);
  const kept = new Set(earlier.flatMap(({ findings }) => findings.map(findingKey)));
  const findings = [];
  for (const finding of whole.findings) {
    if (!kept.has(findingKey(finding))) {
      // It was called known if another version of the subject had shown it in the earlier part.
      findings.push({ ...finding, known: finding.known && known.some(({ id }) => id === finding.id) });
      continue;
    }
    const folder = `cases/${finding.id}-${caseSuffix(finding)}`;
    const source = join(checkpoints.folderOf(finding), finding.case);
    await rm(join(out, folder), { recursive: true, force: true });
    await cp(source, join(out, folder), { recursive: true });
    findings.push({ ...finding, case: folder });
  }
  // Subjects run side by side, so their earlier times overlap.
  const spent = (key: keyof Report["time"]): number =>
    later.time[key] + Math.max(...earlier.map(({ time }) => time[key]));
  return withCauses({
    ...whole,
    findings,
    time: { wallSeconds: spent("wallSeconds"), harnessCpuSeconds: spent("harnessCpuSeconds") },
  });
}
