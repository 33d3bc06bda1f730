import type { Fault } from "../checks/fault.js";
import type { Plan } from "../languages/plan.js";
import { serialsIn } from "../model/features.js";
import { inputsOf, keyOf } from "../model/interface.js";
import { callsOf } from "../model/scenario.js";
import { valueSize } from "../model/size.js";
import type { Trial } from "../model/trial.js";
import type { Finding } from "../report/report.js";
import { breaksShape } from "../shrink/traits.js";
import { present } from "../support/errors.js";
import type { Attempts } from "./attempt.js";
import { type Member, pack } from "./batch.js";
import { type Case, aimAt, isSame } from "./reduce.js";

export interface Confirmed extends Case {
  /** Whether the consumer that showed the fault had its arguments in its source. */
  readonly writtenOut: boolean;
  readonly intermittent?: Finding["intermittent"];
}

const longestLiteral = 300;
const tries = 6;

/** The arguments that can stand in a consumer's source: those of a signature's only call, if they are short and plain. */
export function literalArguments({ api, trial }: Member): Plan["writtenOut"] {
  const calls = trial.scenarios.flatMap(callsOf);
  return new Map(
    calls.flatMap(({ signature: place, args }) => {
      const signature = present(api.signatures[place], "a called signature");
      const isPlain = serialsIn(args, "object").length + serialsIn(args, "callback").length === 0;
      const isOnly = calls.filter((call) => call.signature === place).length === 1;
      const given = args.filter((_, at) => inputsOf(signature)[at]?.default === undefined);
      const fits = given.length > 0 && given.every((value) => valueSize(value) < longestLiteral);
      return isPlain && isOnly && fits ? [[keyOf(signature), given] as const] : [];
    }),
  );
}

async function faultsAlone(attempts: Attempts, { trial, fault }: Case, literals: boolean): Promise<Fault[]> {
  const batch = present(pack([trial], attempts.venue.libraries.forge.subject.dialect)[0], "a batch");
  const writtenOut = literals ? literalArguments(present(batch[0], "a member")) : undefined;
  const { stopped, faults } = await attempts.attempt(batch, { ...aimAt(fault), writtenOut });
  return stopped ? [stopped] : faults;
}

/** Runs alone a case that comes from another lane, where it may fail in its own way. */
export async function confirmAny(attempts: Attempts, { trial, fault }: Case): Promise<Confirmed | undefined> {
  const writtenOut = fault.stage === "inspect";
  const faults = await faultsAlone(attempts, { trial, fault }, writtenOut);
  const found = faults.find(
    ({ blame, check, stage }) => blame === "subject" && check === fault.check && stage === fault.stage,
  );
  return found && { trial, fault: found, writtenOut };
}

/** Runs a case alone, as its case folder will. It must fail in the same way. */
export async function confirm(attempts: Attempts, { trial, fault }: Case): Promise<Confirmed | undefined> {
  const { dialect } = attempts.venue.libraries.forge.subject;
  const isBroken = breaksShape(trial, fault);
  const once = async (alone: Trial, literals: boolean): Promise<Fault | undefined> =>
    (await faultsAlone(attempts, { trial: alone, fault }, literals)).find(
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
  const found =
    dialect.idl && trial.input === "rust" && attempts.venue.lane ? await once(throughFile, false) : undefined;
  return found && { trial: throughFile, fault: found, writtenOut: false };
}
