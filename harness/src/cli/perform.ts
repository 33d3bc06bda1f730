import { type Job, publish } from "../commands/publish.js";
import type { RunOptions } from "../engine/options.js";
import type { Report } from "../model/results/report.js";
import { openProgress } from "../report/terminal/progress.js";
import { interruptible } from "./interrupt.js";

/** Runs a job with progress and Ctrl-C, and writes its report to `settings.out`. */
export async function perform(settings: RunOptions, job: Job): Promise<Report> {
  const { onProgress, close } = openProgress(process.stderr);
  const message = "Stopping, and writing the report so far. Press Ctrl-C again to quit without it.";
  try {
    return await interruptible(
      (signal) => publish({ ...settings, signal, onProgress }, job),
      () => onProgress({ kind: "notice", message }),
    );
  } finally {
    close();
  }
}
