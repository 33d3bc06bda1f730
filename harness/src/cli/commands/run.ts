import { run } from "../../engine/run.js";
import { exitCodeOf } from "../../report/verdict.js";
import type { Flags } from "../options.js";
import { perform } from "../perform.js";
import { printSummary } from "../print.js";
import { settingsOf } from "../settings.js";

export async function runCommand(flags: Flags): Promise<number> {
  const settings = await settingsOf(flags);
  const report = await perform(settings, run);
  printSummary(report, settings.out);
  return exitCodeOf(report);
}
