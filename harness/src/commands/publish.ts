import { join } from "node:path";
import type { RunOptions } from "../engine/options.js";
import { workDigest } from "../engine/work-identity.js";
import { ownPlatform } from "../model/platform.js";
import type { Report } from "../model/results/report.js";
import { reportingTo } from "../report/write-report.js";
import { withScratch } from "../runners/workspace.js";
import { resolveSubject } from "../subjects/resolve.js";
import { digest } from "../support/digest.js";
import { ownPackage } from "../support/own-package.js";

export type Job = (options: RunOptions) => Promise<Report>;

/**
 * Runs a job, and writes its report to `settings.out`. The job gets a scratch folder as its `out`, so the last report
 * stays whole until there is a new one. `command` is the command line that asked for it, if one did.
 */
export function publish(settings: RunOptions, job: Job, command?: string): Promise<Report> {
  const { shard, postGenerate, signal, idl } = settings;
  const checkouts = settings.subjects.filter((spec) => spec.includes("="));
  const origin = {
    date: new Date().toISOString(),
    bindcheck: ownPackage().version,
    ...(command && { command }),
    ...(idl.length > 0 && { idl }),
  };
  return reportingTo(settings.out, (write) =>
    withScratch(async (folder) => {
      const work = shard && (await sharedWork(settings));
      const report = await job({ ...settings, out: folder });
      const whole = {
        ...report,
        origin,
        incomplete: report.incomplete || signal?.aborted === true,
        ...(shard && { shard: { ...shard, work: digest(work, report.gate?.base) } }),
        ...((checkouts.length > 0 || postGenerate !== undefined) && { local: { checkouts, postGenerate } }),
      };
      return write(whole, (finding) => join(folder, finding.case));
    }),
  );
}

/** What all the shards of one run have in common. */
async function sharedWork(settings: RunOptions): Promise<string> {
  const subjects = settings.subjects.map((spec) => resolveSubject(spec)).map(({ name, version }) => [name, version]);
  return digest(
    ownPackage().version,
    subjects,
    settings.languages,
    settings.platforms ?? [ownPlatform],
    await workDigest(settings),
  );
}
