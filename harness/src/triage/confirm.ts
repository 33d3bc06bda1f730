import { pack } from "../build/batch.js";
import { attempt } from "../checks/attempt.js";
import { type Confirmed, literalArguments } from "../checks/case/confirmed.js";
import type { Testbed } from "../checks/world.js";
import type { Case, Fault } from "../model/fault.js";
import type { Trial } from "../model/trial.js";
import { breaksShape } from "../shrink/traits.js";
import { present } from "../support/errors.js";
import { aimAt, isSame } from "./reduce.js";

const tries = 6;

async function faultsAlone(testbed: Testbed, { trial, fault }: Case, literals: boolean): Promise<Fault[]> {
  const batch = present(pack([trial], testbed.subject.dialect)[0], "a batch");
  const writtenOut = literals ? literalArguments(present(batch[0], "a member")) : undefined;
  const { stopped, faults } = await attempt(testbed, batch, { ...aimAt(fault), writtenOut });
  return stopped ? [stopped] : faults;
}

/** Runs alone a case that comes from another lane, where it may fail in its own way. */
export async function confirmAny(testbed: Testbed, { trial, fault }: Case): Promise<Confirmed | undefined> {
  const writtenOut = fault.stage === "inspect";
  const faults = await faultsAlone(testbed, { trial, fault }, writtenOut);
  const found = faults.find(
    ({ blame, check, stage, predicted }) =>
      blame === "subject" && !predicted && check === fault.check && stage === fault.stage,
  );
  return found && { trial, fault: found, writtenOut };
}

/** Runs a case alone, as its case folder will. It must fail in the same way. */
export async function confirm(testbed: Testbed, { trial, fault }: Case): Promise<Confirmed | undefined> {
  const { dialect } = testbed.subject;
  const isBroken = breaksShape(trial, fault);
  const once = async (alone: Trial, literals: boolean): Promise<Fault | undefined> =>
    (await faultsAlone(testbed, { trial: alone, fault }, literals)).find(
      (found) => isSame(found, fault) || (isBroken && found.blame === "subject" && breaksShape(alone, found)),
    );
  const atRunTime = fault.stage === "inspect";
  const literal = await once(trial, atRunTime);
  if (literal) return { trial, fault: literal, writtenOut: atRunTime };

  const repeats: (Fault | undefined)[] = [];
  while (atRunTime && repeats.length < tries && (repeats.length !== 1 || !repeats[0]))
    repeats.push(await once(trial, false));
  const failures = repeats.flatMap((found) => found ?? []);
  if (failures[0]) {
    const intermittent =
      repeats.length > 1 ? { intermittent: { failures: failures.length, tries: repeats.length } } : {};
    return { trial, fault: failures[0], writtenOut: false, ...intermittent };
  }

  // It may have been seen in bindings that were made from the interface file, for a library that served many builds.
  const throughFile: Trial = { ...trial, input: "idl" };
  const found = dialect.idl && trial.input === "rust" && testbed.lane ? await once(throughFile, false) : undefined;
  return found && { trial: throughFile, fault: found, writtenOut: false };
}
