import { type Batch, inputOf } from "../../build/batch.js";
import { firstError } from "../../build/diagnostics.js";
import type { Guest } from "../../draw/likely/likely.js";
import { type Fault, stages } from "../../model/fault.js";
import { folded } from "../../model/neutral-names.js";
import { callsOf } from "../../model/scenario.js";
import { type Culprit, bisect } from "../../triage/isolate.js";
import { aimAt, isSame } from "../../triage/reduce.js";
import { type Crowds, crowdsOf } from "./crowds.js";

/** After so many suspects in a row that pass alone, the diagnostics are no longer believed. Half, once one has failed. */
const mostMisses = 6;

/** The guests that a fault points to, the likeliest first. */
function suspectsOf(crowds: Crowds, batch: Batch, { named = [], member = -1, scenario = -1, detail }: Fault): Guest[] {
  const having = (word: string, members: Batch): Guest[] =>
    crowds.guestsIn(members).filter(({ words }) => words.some((each) => folded(each) === folded(word)));
  const anywhere = (words: readonly string[]): Guest[] => words.flatMap((word) => having(word, batch));
  const { api, scenarios = [] } = batch[member]?.trial ?? {};
  const calls = scenarios.slice(scenario, scenario + 1).flatMap(callsOf);
  const called = calls.flatMap(({ signature }) => api?.signatures[signature]?.name ?? []);
  const quoted = firstError(detail).match(/(?<=\W['"`‘])\w+|(?<=: )\w+$/g) ?? [];
  // A generator may have put a prefix of its own before the name.
  const sure = anywhere([...called, ...quoted.flatMap((word) => [word, word.replace(/^_*[a-z]+_/, "")])]);
  const cited = named.flatMap(({ member: at, word }) => having(word, batch.slice(at, at + 1)));
  const agreed = cited.filter((guest) => sure.includes(guest));
  const mentioned = anywhere(detail.match(/\w+(?=['"`’(])/g) ?? []);
  return [...new Set([...(agreed.length > 0 ? agreed : sure), ...cited, ...sure, ...mentioned])];
}

/** Some of the names that are behind a batch's fault: each alone, or as a rule two that fail together. */
export async function culpritsOf(crowds: Crowds, batch: Batch, fault: Fault): Promise<Culprit<Guest>[]> {
  const packed = (guests: readonly Guest[]): Batch[] => crowds.packed(crowdsOf(guests), inputOf(batch));
  const probe = async (guests: readonly Guest[]): Promise<Fault | undefined> => {
    for (const part of packed(guests)) {
      const { stopped, faults } = await crowds.attempt(part, { ...aimAt(fault), trustsCrate: true });
      const found = stopped ?? faults.find((each) => isSame(each, fault));
      if (found) return found;
    }
    return undefined;
  };
  const found: Culprit<Guest>[] = [];
  const isOpen = (guest: Guest): boolean => !found.some(({ members }) => members.includes(guest));
  const failsAlone = async (guest: Guest): Promise<boolean> => {
    const alone = await probe([guest]);
    return alone !== undefined && found.push({ members: [guest], fault: alone }) > 0;
  };
  let misses = 0;
  for (const guest of suspectsOf(crowds, batch, fault)) {
    if (misses >= (found.length > 0 ? mostMisses / 2 : mostMisses)) break;
    misses = (await failsAlone(guest)) ? 0 : misses + 1;
  }
  const all = crowds.guestsIn(batch);
  if (found.length === 0) {
    const likeliest = crowds.guestsIn([batch[fault.suspects?.[0] ?? fault.member ?? -1]]);
    const inLikeliest = batch.length > 1 && likeliest.length > 0 ? await probe(likeliest) : undefined;
    found.push(await bisect(inLikeliest ? likeliest : all, inLikeliest ?? fault, probe));
  }
  if (stages.indexOf(fault.stage) > stages.indexOf("generate")) return found;

  // A generator stops at its first refusal. Small builds find the next: the same name in another role, or its neighbour.
  const refused = found.flatMap(({ members }) => members);
  for (const guest of all.filter(({ words }) => refused.some((each) => each.words.join() === words.join())))
    if (isOpen(guest)) await failsAlone(guest);
  for (const own of crowdsOf(all).filter((guests) => !guests.every(isOpen))) {
    const rest = own.filter(isOpen);
    const [[part], again] = rest.length > 0 ? [packed(rest), await probe(rest)] : [[]];
    if (part && again) found.push(...(await culpritsOf(crowds, part, again)));
  }
  return found;
}
