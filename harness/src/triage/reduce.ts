import type { Aim } from "../build/aim.js";
import { type Batch, type Member, pack } from "../build/batch.js";
import { attempt } from "../checks/attempt.js";
import type { Testbed } from "../checks/world.js";
import type { Case, Fault } from "../model/fault.js";
import type { Trial } from "../model/trial.js";
import { Shrinking } from "../shrink/shrinking.js";
import { matches, patternOf, traitsOf } from "../shrink/traits.js";
import { type Probe, bisect, suspectsIn } from "./isolate.js";
import { isCheapToRepeat, repeated, repeats } from "./repeated.js";

export interface Reduced {
  readonly first: Case;
  readonly smallest: Case;
  readonly builds: number;
  /** Set where the search had candidates left. */
  readonly isCutShort?: boolean;
}

/** A project's declaration can reach dozens of types, and its author needs the verdict more than the smallest case. */
const buildsForUsers = 30;

/** Candidates that keep a user's or an awkward name cannot share a build, so a round tries only so many. */
const batchesInRound = 5;

export function aimAt(fault: Fault): Aim {
  return { stage: fault.stage, checks: new Set([fault.check]), maxDeaths: 3, seeks: [fault.symptom] };
}

export function isSame(found: Fault, fault: Fault): boolean {
  return found.symptom === fault.symptom && found.blame === fault.blame && found.predicted === fault.predicted;
}

/** The symptom of a failure without the last part of its message, which often tells of the value at hand. */
function gistOf({ symptom }: Fault): string {
  return symptom.replace(/^([^:]*:.*):[^:]*$/, "$1");
}

/** Whether a candidate has a type that the first case lacked, and fails in other words. That is another fault. */
function strays(found: Case, first: Case): boolean {
  if (found.fault.wording === first.fault.wording) return false;
  const had = traitsOf(first.trial);
  return patternOf(found.trial, found.fault).some((trait) => trait.startsWith("has ") && !had.has(trait));
}

/** A call that reads garbage crashes for one value and fails for the next, so a crash may shrink into either. */
function keeps(candidate: Case, original: Case): boolean {
  const [found, first] = [candidate.fault, original.fault];
  if (isSame(found, first)) return !strays(candidate, original);
  if (found.blame !== "subject" || !found.derails) return false;
  return first.fatal === true || (first.derails === true && gistOf(found) === gistOf(first));
}

/** Looks for this fault, or for one that stops the batch before it could show. */
export function probeFor(testbed: Testbed, fault: Fault, within?: Batch): Probe {
  return async (members) => {
    const { stopped, faults } = await attempt(testbed, members, { ...aimAt(fault), within, trustsCrate: true });
    return stopped ?? faults.find((found) => isSame(found, fault));
  };
}

/** Whether the fault names its trial, so that many candidates can be judged in one attempt. */
function isPlaced(fault: Fault): boolean {
  return fault.stage === "inspect" && fault.member !== undefined;
}

/** Shrinks cases by trying their candidates on a lane. */
export class Reducer {
  constructor(
    private readonly testbed: Testbed,
    /** For one case: each candidate as the lane can try it, or nothing. */
    private readonly admitting: (first: Case) => (candidate: Trial) => Trial | undefined,
    private readonly shrinks: () => boolean,
  ) {}

  /** Cases whose faults are placed may be given together, and then share their builds. They have one check. */
  async reduce(cases: readonly Case[]): Promise<Reduced[]> {
    const before = this.testbed.builds;
    const searches = cases.map((first) => ({
      first,
      fault: first.fault,
      isFickle: false,
      shrinking: new Shrinking(first.trial, {
        admit: this.admitting(first),
        values: first.fault.scenario !== undefined,
      }),
    }));
    const shrinkable = searches.filter(({ fault }) => !fault.unshrinkable);
    const mostBuilds = cases.some(({ trial }) => trial.isUsers) ? buildsForUsers : Infinity;
    let active = shrinkable;
    while (active.length > 0 && this.shrinks() && this.testbed.builds - before < mostBuilds) {
      const rounds = active.map((search) => {
        const { shrinking, fault, isFickle } = search;
        const trials = shrinking.propose();
        // The case so far runs beside its candidates. If it ever passes, their passes may be luck too.
        const isWatched =
          !isFickle && trials.length > 0 && !fault.fatal && isPlaced(fault) && isCheapToRepeat(shrinking.best, fault);
        const controls = Array.from({ length: isWatched ? repeats : 0 }, () => ({ ...shrinking.best }));
        return {
          search,
          trials,
          controls,
          tried: new Map(trials.map((trial) => [trial, isFickle ? repeated(trial, fault) : trial])),
        };
      });
      const wanted = new Map(
        rounds.flatMap(({ search, tried, controls }) =>
          [...tried.values(), ...controls].map((trial) => [trial, search.first]),
        ),
      );
      const untried = new Set<Trial>();
      const failing = await this.judge(wanted, untried);
      for (const { search, trials, tried, controls } of rounds) {
        const shown = (trial: Trial): Fault | undefined => failing.get(tried.get(trial) ?? trial);
        search.shrinking.learn(
          (trial) => shown(trial) !== undefined,
          new Set(trials.filter((trial) => untried.has(tried.get(trial) ?? trial))),
        );
        const now = shown(search.shrinking.best);
        if (now) search.fault = search.isFickle ? { ...now, scenario: 0 } : now;
        const failures = controls.filter((trial) => failing.has(trial) || untried.has(trial)).length;
        if (failures === 0 || failures === controls.length) continue;
        search.isFickle = true;
        search.shrinking.retry();
      }
      active = rounds.filter(({ trials }) => trials.length > 0).map(({ search }) => search);
    }
    const builds = this.testbed.builds - before;
    return searches.map((search) => ({
      first: search.first,
      smallest: { trial: search.shrinking.best, fault: search.fault },
      builds,
      isCutShort: active.includes(search),
    }));
  }

  /** The candidates that show the fault that is wanted of them. Those that another's fault kept from a try go into `untried`. */
  private async judge(wanted: ReadonlyMap<Trial, Case>, untried: Set<Trial>): Promise<Map<Trial, Fault>> {
    const failing = new Map<Trial, Fault>();
    const [first] = wanted.values();
    if (first === undefined) return failing;
    const { fault } = first;
    const { dialect } = this.testbed.subject;
    for (const batch of pack([...wanted.keys()], dialect).slice(0, batchesInRound)) {
      const found = isPlaced(fault) ? await this.placed(batch, fault, untried) : await this.firstCulprit(batch, first);
      for (const { trial, fault: shown } of found) {
        const sought = wanted.get(trial);
        if (sought && keeps({ trial, fault: shown }, sought) && !failing.has(trial)) failing.set(trial, shown);
      }
      if (!isPlaced(fault) && failing.size > 0) break;
    }
    return failing;
  }

  private async placed(batch: Batch, fault: Fault, untried: Set<Trial>): Promise<Case[]> {
    let members = batch;
    const halvedOff: Member[] = [];
    for (let tries = 0; tries < 5 && members.length > 0; tries++) {
      const aim = { ...aimAt(fault), within: batch, isHasty: fault.symptom.startsWith("hangs") };
      const { stopped, faults, postponed } = await attempt(this.testbed, members, aim);
      if (stopped === undefined) {
        for (const { trial } of [...halvedOff, ...postponed.flatMap(({ member }) => members[member] ?? [])])
          untried.add(trial);
        return faults.flatMap((found) => {
          const trial = members[found.member ?? -1]?.trial;
          return trial ? [{ trial, fault: found }] : [];
        });
      }
      // Some candidate has met another fault. The run finds that on its own, so here it is only stepped round.
      const broken = new Set(suspectsIn(members, stopped).map(({ api }) => api));
      if (broken.size === 0) halvedOff.push(...members.slice(members.length >> 1));
      members = broken.size > 0 ? members.filter(({ api }) => !broken.has(api)) : members.slice(0, members.length >> 1);
    }
    return [];
  }

  /** One fault stops the whole batch, so only its smallest culprit is looked for. */
  private async firstCulprit(batch: Batch, first: Case): Promise<Case[]> {
    const probe = probeFor(this.testbed, first.fault, batch);
    let members = batch;
    for (let tries = 0; tries < 5 && members.length > 0; tries++) {
      const found = await probe(members);
      if (found === undefined) return [];
      const likely = found.cited?.get(first.fault.wording ?? "") ?? found.suspects ?? [];
      const guess = members.length > 1 ? members[Math.min(...(likely.length > 0 ? likely : [0]))] : undefined;
      const guessed = guess && (await probe([guess]));
      const culprit = guess && guessed ? { members: [guess], fault: guessed } : await bisect(members, found, probe);
      const [only, other] = culprit.members;
      const alone = only && !other ? { trial: only.trial, fault: culprit.fault } : undefined;
      if (alone && keeps(alone, first)) return [alone];
      // The candidates that are like this one would each cost a try, to fail in the same other way.
      const pattern = alone && patternOf(alone.trial, alone.fault);
      members = members.filter(
        (member) => !culprit.members.includes(member) && !(pattern?.length && matches(pattern, traitsOf(member.trial))),
      );
    }
    return [];
  }
}
