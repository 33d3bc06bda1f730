import type { Testbed } from "../checks/world.js";
import type { Case } from "../model/fault.js";
import type { Origin } from "./experiment.js";
import { bisect, joined } from "./isolate.js";
import { isSame, probeFor } from "./reduce.js";

/**
 * For a trial that fails only in its batch: another one may have broken it, say with a function named like a built-in.
 * Gives the two as one case, or nothing if the failure does not repeat there either.
 */
export async function withPartner(
  testbed: Testbed,
  { trial, fault }: Case,
  { batch, within }: Origin,
): Promise<Case | undefined> {
  const member = batch.find((each) => each.trial.api === trial.api);
  const victim = member ? [{ ...member, trial }] : [];
  const others = batch
    .filter((each) => each.api !== member?.api)
    .map((each) => ({ ...each, trial: { ...each.trial, scenarios: [] } }));
  const probe = probeFor(testbed, fault, within);
  const again = member && others.length > 0 ? await probe([...victim, ...others]) : undefined;
  if (again === undefined || !isSame(again, fault)) return undefined;
  const partners = await bisect(others, again, probe, victim);
  return { trial: joined([...victim, ...partners.members]), fault: again };
}
