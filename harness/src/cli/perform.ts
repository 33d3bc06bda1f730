import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { RunOptions } from "../engine/options.js";
import type { Report } from "../report/report.js";
import { openProgress } from "../report/terminal/progress.js";
import { checkOut, writeReport } from "../report/write-report.js";
import { digest } from "../runners/digest.js";
import { resolveSubject } from "../subjects/resolve.js";
import { projectPath } from "../support/project-files.js";
import { interruptible } from "./interrupt.js";

/**
 * Runs work that yields a report, with progress and Ctrl-C, and writes the report to `settings.out`. The work gets a
 * scratch folder as its `out`, so the last report stays whole until there is a new one.
 */
export async function perform(settings: RunOptions, work: (options: RunOptions) => Promise<Report>): Promise<Report> {
  checkOut(settings.out);
  const origin = await originOf(settings);
  const scratch = await mkdtemp(join(tmpdir(), "bindcheck-out-"));
  const { onProgress, close } = openProgress(process.stderr);
  const message = "Stopping, and writing the report so far. Press Ctrl-C again to quit without it.";
  try {
    return await interruptible(
      async (signal) => {
        const report = await work({ ...settings, out: scratch, signal, onProgress });
        const whole = { ...report, incomplete: report.incomplete || signal.aborted, ...origin };
        return writeReport(whole, settings.out, (finding) => join(scratch, finding.case));
      },
      () => onProgress({ kind: "notice", message }),
    );
  } finally {
    close();
    await rm(scratch, { recursive: true, force: true });
  }
}

async function originOf(settings: RunOptions): Promise<Pick<Report, "shard" | "local">> {
  const { shard, postGenerate } = settings;
  const checkouts = settings.subjects.filter((spec) => spec.includes("="));
  return {
    ...(shard && { shard: { ...shard, work: await workHash(settings) } }),
    ...((checkouts.length > 0 || postGenerate !== undefined) && { local: { checkouts, postGenerate } }),
  };
}

/** Leaves out what may differ between the machines of one run: the runner, the jobs and the folders. */
async function workHash(settings: RunOptions): Promise<string> {
  const { languages, checks, seed, signatures, values, forSeconds, postGenerate, known } = settings;
  const { version } = JSON.parse(await readFile(projectPath("package.json"), "utf8")) as { version: string };
  const subjects = settings.subjects.map((spec) => resolveSubject(spec)).map(({ name, version }) => [name, version]);
  // The engine says what is wrong with a file that cannot be read.
  const interfaces = await Promise.all(settings.idl.map((path) => readFile(path, "base64").catch(() => "")));
  const drawing = { seed, signatures, values, forSeconds, interfaces };
  return digest(version, subjects, languages, checks?.toSorted(), drawing, postGenerate, known);
}
