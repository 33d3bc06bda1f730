import { runPlan } from "../../commands/plans.js";
import type { Flags } from "../options.js";
import { perform } from "../perform.js";
import { choicesOf } from "../settings.js";

export async function runCommand(flags: Flags, commandLine: string): Promise<number> {
  const { settings, job } = runPlan(await choicesOf(flags), flags.shard);
  return perform(settings, job, commandLine);
}
