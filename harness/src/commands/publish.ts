import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { withDir } from "tmp-promise";
import type { RunOptions } from "../engine/options.js";
import { workDigest } from "../engine/work-identity.js";
import type { Report } from "../model/results/report.js";
import { checkOut, writeReport } from "../report/write-report.js";
import { resolveSubject } from "../subjects/resolve.js";
import { digest } from "../support/digest.js";
import { projectPath } from "../support/project-files.js";

export type Job = (options: RunOptions) => Promise<Report>;

/**
 * Runs a job, and writes its report to `settings.out`. The job gets a scratch folder as its `out`, so the last report
 * stays whole until there is a new one.
 */
export async function publish(settings: RunOptions, job: Job): Promise<Report> {
  checkOut(settings.out);
  const { shard, postGenerate, signal } = settings;
  const work = shard && (await sharedWork(settings));
  const checkouts = settings.subjects.filter((spec) => spec.includes("="));
  const inScratch = async ({ path }: { path: string }): Promise<Report> => {
    const report = await job({ ...settings, out: path });
    const whole = {
      ...report,
      incomplete: report.incomplete || signal?.aborted === true,
      ...(shard && { shard: { ...shard, work: digest(work, report.gate?.base) } }),
      ...((checkouts.length > 0 || postGenerate !== undefined) && { local: { checkouts, postGenerate } }),
    };
    return writeReport(whole, settings.out, (finding) => join(path, finding.case));
  };
  return withDir(inScratch, { prefix: "bindcheck-out", unsafeCleanup: true });
}

/** What all the shards of one run have in common. */
async function sharedWork(settings: RunOptions): Promise<string> {
  const { version } = JSON.parse(await readFile(projectPath("package.json"), "utf8")) as { version: string };
  const subjects = settings.subjects.map((spec) => resolveSubject(spec)).map(({ name, version }) => [name, version]);
  return digest(version, subjects, settings.languages, await workDigest(settings));
}
