import { type Batch, type Member, merged } from "../build/batch.js";
import type { Fault } from "../model/fault.js";
import { Numbering, neutralised } from "../model/neutral-names.js";
import { mapCalls } from "../model/scenario.js";
import type { Trial } from "../model/trial.js";
import { present } from "../support/errors.js";

/** Tries a part of a batch, and gives its fault. */
export type Probe<T = Member> = (members: readonly T[]) => Promise<Fault | undefined>;

/** As a rule one member. There are more when they fail only together. */
export interface Culprit<T = Member> {
  readonly members: readonly T[];
  readonly fault: Fault;
}

/** The first member that fails alone. Where the first half passes, the second is taken to fail without a try. */
async function firstAlone<T>(members: readonly T[], fault: Fault, probe: Probe<T>): Promise<Culprit<T> | undefined> {
  let [part, shown]: [readonly T[], Fault | undefined] = [members, fault];
  while (part.length > 1) {
    const left = part.slice(0, Math.ceil(part.length / 2));
    shown = await probe(left);
    part = shown ? left : part.slice(left.length);
  }
  shown ??= await probe(part);
  return shown && { members: part, fault: shown };
}

/** The few of `members` with which `fixed` fails, given that it fails with all of them. Earlier ones are preferred. */
export async function bisect<T>(
  members: readonly T[],
  fault: Fault,
  probe: Probe<T>,
  fixed: readonly T[] = [],
): Promise<Culprit<T>> {
  const beside: Probe<T> = (part) => probe([...fixed, ...part]);
  return (await firstAlone(members, fault, beside)) ?? together(members, fault, probe, fixed);
}

async function together<T>(
  members: readonly T[],
  fault: Fault,
  probe: Probe<T>,
  fixed: readonly T[],
): Promise<Culprit<T>> {
  if (members.length <= 1) return { members, fault };
  const half = Math.ceil(members.length / 2);
  const [left, right] = [members.slice(0, half), members.slice(half)];
  for (const part of [left, right]) {
    const found = await probe([...fixed, ...part]);
    if (found) return together(part, found, probe, fixed);
  }
  const first = await bisect(left, fault, probe, [...fixed, ...right]);
  const second = await bisect(right, first.fault, probe, [...fixed, ...first.members]);
  return { members: [...first.members, ...second.members], fault: second.fault };
}

export function suspectsIn(members: Batch, fault: Fault): Member[] {
  return (fault.suspects ?? []).flatMap((place) => members[place] ?? []);
}

/** One trial of several that fail only together. */
export function joined(members: Batch): Trial {
  const trials = members.map(({ trial }) => trial);
  const first = present(trials[0], "a culprit");
  if (trials.length === 1) return first;
  const numbering = new Numbering();
  const api = merged(trials.map((trial) => neutralised(trial.api, () => false, numbering)));
  let offset = 0;
  const scenarios = trials.flatMap((trial) => {
    const start = offset;
    offset += trial.api.signatures.length;
    return trial.scenarios.map((scenario) =>
      mapCalls(scenario, (call) => ({ ...call, signature: start + call.signature })),
    );
  });
  const awkwards = trials.flatMap(({ awkward }) => awkward ?? []);
  const awkward = awkwards[0] && { position: awkwards[0].position, words: awkwards.flatMap(({ words }) => words) };
  return { api, scenarios, input: first.input, ...(awkward && { awkward }) };
}
