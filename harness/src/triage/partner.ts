import type { Testbed } from "../checks/world.js";
import type { Case } from "../model/fault.js";
import type { Origin } from "./experiment.js";
import { type Probe, bisect, joined } from "./isolate.js";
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
  // Without some of the others it may not even build, and that is not the failure that is looked for.
  const probe: Probe = async (members) => {
    const found = await probeFor(testbed, fault, within)(members);
    return found && isSame(found, fault) ? found : undefined;
  };
  const again = member && others.length > 0 ? await probe([...victim, ...others]) : undefined;
  if (again === undefined) return undefined;
  const partners = await bisect(others, again, probe, victim);
  return { trial: joined([...victim, ...partners.members]), fault: again };
}
