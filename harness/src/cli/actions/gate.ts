import { type GateChoices, gatePlan } from "../../commands/plans.js";
import { exitCodeOf } from "../../report/verdict.js";
import type { Flags } from "../options.js";
import { perform } from "../perform.js";
import { printSummary } from "../print.js";
import { choicesOf } from "../settings.js";

export type GateFlags = Flags & GateChoices;

export async function gateCommand({ base, head, skip, ...flags }: GateFlags): Promise<number> {
  const { settings, job } = gatePlan({ base, head, skip }, await choicesOf(flags), flags.shard);
  const report = await perform(settings, job);
  printSummary(report, settings.out);
  return exitCodeOf(report);
}
