import { type Batch, type Member, pack } from "../build/batch.js";
import type { Aim } from "../build/aim.js";
import { attempt, uncalledFaults } from "../checks/attempt.js";
import type { Testbed } from "../checks/world.js";
import type { Fault } from "../model/fault.js";
import type { Interface } from "../model/interface.js";
import type { Trial } from "../model/trial.js";
import { fingerprint } from "../shrink/shrinking.js";
import { Memo } from "../support/memo.js";

/** What each trial showed. One that another's fault kept from its try is absent. */
export type Results = Map<Trial, readonly Fault[]>;

/** The batch in which faults were seen, and the one whose library served it. */
export interface Origin {
  readonly batch: Batch;
  readonly within: Batch;
  /** The ids of the causes that were mended there. */
  readonly mended?: readonly string[];
}

export const noOrigin: Origin = { batch: [], within: [] };

/** Returns whether every member has its result. It stops at the first that fails the whole batch, as all may. */
async function tryPart(testbed: Testbed, members: Batch, aim: Aim, results: Results): Promise<boolean> {
  const result = await attempt(testbed, members, aim);
  const { stopped, faults, postponed } = result;
  if (stopped?.unmended !== undefined) return false;
  const general = stopped ?? faults.find(({ member, blame }) => member === undefined && blame !== "note");
  const [only, other] = members;
  if (general === undefined) {
    for (const [at, { trial }] of members.entries()) {
      const own = [...faults.filter(({ member }) => member === at), ...uncalledFaults(result, at)];
      if (own.length > 0 || !postponed.some(({ member }) => member === at)) results.set(trial, own);
    }
    return true;
  }
  if (only && !other) results.set(only.trial, stopped ? [stopped] : faults);
  if (!other) return false;
  const half = members.length >> 1;
  const within = { ...aim, within: aim.within ?? members };
  return (
    (await tryPart(testbed, members.slice(0, half), within, results)) &&
    tryPart(testbed, members.slice(half), within, results)
  );
}

/** Runs changed trials, in as few builds as can be. One whose interface is still a member's borrows that one's library. */
export async function experiment(
  testbed: Testbed,
  trials: readonly Trial[],
  aim: Aim,
  origin: Origin,
): Promise<Results> {
  const members = new Map(origin.batch.map((member) => [member.trial.api, member]));
  const kept = trials.flatMap((trial): Member[] => {
    const member = members.get(trial.api);
    return member ? [{ api: member.api, trial }] : [];
  });
  // The scenarios of one signature are changed one by one, and are to share its code again.
  const apis = new Memo<string, Interface>();
  const originals = new Map(
    trials
      .filter(({ api }) => !members.has(api))
      .map((trial) => [{ ...trial, api: apis.get(fingerprint(trial.api), () => trial.api) }, trial]),
  );
  const results: Results = new Map();
  const borrows = aim.mends?.every(({ edits }) => edits.every(({ crate }) => crate === undefined)) ?? true;
  if (kept.length > 0) await tryPart(testbed, kept, { ...aim, ...(borrows && { within: origin.within }) }, results);
  for (const batch of pack([...originals.keys()], testbed.subject.dialect)) await tryPart(testbed, batch, aim, results);
  return new Map([...results].map(([trial, faults]) => [originals.get(trial) ?? trial, faults]));
}
