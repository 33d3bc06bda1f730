import { pack } from "../build/batch.js";
import { attempt } from "../checks/attempt.js";
import type { Confirmed } from "../checks/case/confirmed.js";
import type { Testbed } from "../checks/world.js";
import { present } from "../support/errors.js";
import { aimAt, isSame } from "./reduce.js";

/** A fault that comes and goes by itself follows the switch so often in one case of 256, at worst. */
const switches = 4;

const note = "It passes when freed blocks are left as they were, so it reads memory that was freed.";

/**
 * The ledger poisons what is freed, and a read of that can show as anything: a wrong value, an exception in a decoder, a
 * crash. A case that fails with the poison and passes without it, time after time, is a use after free.
 */
export async function withFreedMemoryTold(testbed: Testbed, confirmed: Confirmed): Promise<Confirmed> {
  const { trial, fault, intermittent } = confirmed;
  // A hang would cost its whole time limit again.
  if (fault.symptom.startsWith("hangs")) return confirmed;
  if (fault.stage !== "inspect" || fault.check !== "value" || fault.readsFreed || intermittent) return confirmed;
  const batch = present(pack([trial], testbed.subject.dialect)[0], "a batch");
  for (let done = 0; done < switches; done++) {
    const spared = await attempt(testbed, batch, { ...aimAt(fault), sparesFreed: true });
    if (spared.stopped || spared.faults.some(({ predicted }) => !predicted)) return confirmed;
    const poisoned = await attempt(testbed, batch, aimAt(fault));
    if (!poisoned.faults.some((found) => isSame(found, fault))) return confirmed;
  }
  return { ...confirmed, fault: { ...fault, readsFreed: true, detail: `${fault.detail}\n${note}` } };
}
