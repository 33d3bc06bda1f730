import { type CheckChoices, checkPlan } from "../../commands/plans.js";
import type { Flags } from "../options.js";
import { perform } from "../perform.js";
import { choicesOf } from "../settings.js";

export type CheckFlags = Flags & Omit<CheckChoices, "path">;

export async function checkCommand(
  path: string,
  { features, audit, ...flags }: CheckFlags,
  commandLine: string,
): Promise<number> {
  const { settings, job } = checkPlan({ path, features, audit }, await choicesOf(flags), flags.shard);
  return perform(settings, job, commandLine);
}
