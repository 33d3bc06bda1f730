import { type GateChoices, gatePlan } from "../../commands/plans.js";
import type { Flags } from "../options.js";
import { perform } from "../perform.js";
import { choicesOf } from "../settings.js";

export type GateFlags = Flags & GateChoices;

export async function gateCommand(
  { base, head, skip, path, features, ...flags }: GateFlags,
  commandLine: string,
): Promise<number> {
  const { settings, job } = gatePlan({ base, head, skip, path, features }, await choicesOf(flags), flags.shard);
  return perform(settings, job, commandLine);
}
