import type { Config } from "./commands/config/config.js";
import { checkedConfig } from "./commands/config/load-config.js";
import { type CheckChoices, type GateChoices, checkPlan, gatePlan, runPlan } from "./commands/plans.js";
import { publish } from "./commands/publish.js";
import { adopted } from "./commands/settings.js";
import type { RunOptions } from "./engine/options.js";
import type { Report } from "./model/results/report.js";
import { defaultOut } from "./report/finding-text.js";
import { terminalSummary } from "./report/terminal/summary.js";

export { type Config, defineConfig } from "./commands/config/config.js";
export type { ProgressEvent } from "./engine/options.js";
export type { CheckChoices, GateChoices } from "./commands/plans.js";
export type { Declaration } from "./model/results/declarations.js";
export { readReport } from "./report/read-report.js";
export type { CheckName, Finding, LaneReport, Report } from "./model/results/report.js";
export { exitCodeOf } from "./report/verdict.js";
export { ToolchainMissing, UsageError } from "./support/errors.js";

/** `signal` stops the work early, and the report is then of what was done. */
export type Controls = Pick<RunOptions, "signal" | "onProgress">;

function choicesFrom(config: Config): ReturnType<typeof adopted> {
  return adopted(checkedConfig(config, "The argument", process.cwd()), process.cwd());
}

/** `bindcheck run`. It writes the reports to `config.out`, prints nothing, and reads no config file. */
export async function run(config: Config = {}, { signal, onProgress }: Controls = {}): Promise<Report> {
  const { settings, job } = runPlan(choicesFrom(config));
  return publish({ ...settings, signal, onProgress }, job);
}

/** `bindcheck gate`, in the manner of `run`. */
export async function gate(
  { base, head, skip, path, features, ...config }: Config & GateChoices,
  { signal, onProgress }: Controls = {},
): Promise<Report> {
  const { settings, job } = gatePlan({ base, head, skip, path, features }, choicesFrom(config));
  return publish({ ...settings, signal, onProgress }, job);
}

/** `bindcheck check`, in the manner of `run`. */
export async function check(
  { path, features, audit, ...config }: Config & CheckChoices,
  { signal, onProgress }: Controls = {},
): Promise<Report> {
  const { settings, job } = checkPlan({ path, features, audit }, choicesFrom(config));
  return publish({ ...settings, signal, onProgress }, job);
}

/** What the command line prints for a report that was written to `out`. */
export function summaryOf(report: Report, out = defaultOut): string {
  return terminalSummary(report, { out, color: false });
}
