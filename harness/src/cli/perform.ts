import { type Job, publish } from "../commands/publish.js";
import type { RunOptions } from "../engine/options.js";
import type { Report } from "../model/results/report.js";
import { openProgress } from "../report/terminal/progress.js";
import { exitCodeOf } from "../report/verdict.js";
import { ReportNotWritten } from "../report/write-report.js";
import { interruptible } from "./interrupt.js";
import { printError, printSummary } from "./print.js";

/** Runs a job with progress and Ctrl-C, writes its report to `settings.out`, and prints it. Gives the exit code. */
export function perform(settings: RunOptions, job: Job, command: string): Promise<number> {
  const { onProgress, close } = openProgress(process.stderr);
  const message = "Stopping, and writing the report so far. Press Ctrl-C again to quit without it.";
  const writing = interruptible(
    (signal) => publish({ ...settings, signal, onProgress }, job, command),
    () => onProgress({ kind: "notice", message }),
  );
  return announce(writing.finally(close), settings.out);
}

/** Prints the report, even one that could not be written, and gives the exit code. */
export async function announce(writing: Promise<Report>, out: string): Promise<number> {
  try {
    const report = await writing;
    printSummary(report, out);
    return exitCodeOf(report);
  } catch (error) {
    if (!(error instanceof ReportNotWritten)) throw error;
    printSummary(error.report, undefined);
    printError(error.message);
    return exitCodeOf(error.report) || 3;
  }
}
