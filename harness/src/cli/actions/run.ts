import { runPlan } from "../../commands/plans.js";
import { exitCodeOf } from "../../report/verdict.js";
import type { Flags } from "../options.js";
import { perform } from "../perform.js";
import { printSummary } from "../print.js";
import { choicesOf } from "../settings.js";

export async function runCommand(flags: Flags): Promise<number> {
  const { settings, job } = runPlan(await choicesOf(flags), flags.shard);
  const report = await perform(settings, job);
  printSummary(report, settings.out);
  return exitCodeOf(report);
}
