import type { Batch } from "../build/batch.js";
import type { Attempt } from "../checks/attempt.js";
import type { Interface } from "../model/interface.js";
import type { Place } from "../model/place.js";
import type { CheckName } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import { typeText } from "../model/type.js";
import { mapTypedValues } from "../model/typed-values.js";
import { typeTrait } from "../shrink/families.js";
import { matches } from "../shrink/traits.js";
import { patternTrigger } from "../shrink/triggers/derived.js";
import { traitsAt } from "../shrink/triggers/odd-values.js";
import { distinct } from "../support/distinct.js";

/** Their values stay in memory. */
const keptSignatures = 600;

const carried = new WeakMap<Trial, readonly ReadonlySet<string>[]>();

/** The traits of each place that some value really stood in. A list that was always empty says nothing of its items. */
function carriedTraits(trial: Trial): readonly ReadonlySet<string>[] {
  const known = carried.get(trial);
  if (known) return known;
  const places = new Set<Place>();
  for (const scenario of trial.scenarios)
    mapTypedValues(trial.api, scenario, (_, value, place) => (places.add(place), value));
  const kinds = distinct([...places], ({ direction, slots, type }) => `${direction} ${slots.at(-1)} ${typeText(type)}`);
  const traits = kinds.map(traitsAt);
  carried.set(trial, traits);
  return traits;
}

/** Whether, for each class of type in the pattern, one value went the way and stood in the slot that it says. */
function carries(trial: Trial, pattern: readonly string[]): boolean {
  const whats = new Set(pattern.flatMap((trait) => typeTrait(trait)?.what ?? []));
  return [...whats].every((what) => {
    const about = pattern.filter((trait) => typeTrait(trait)?.what === what);
    return carriedTraits(trial).some((traits) => matches(about, traits));
  });
}

/** The signatures that a lane has judged. A trigger that many of them have, and pass with, is too wide. */
export class Passes {
  private readonly judged = new Map<Interface, { readonly trial: Trial; readonly failed: Set<CheckName> }>();

  add(members: Batch, { faults, postponed }: Attempt): void {
    const unfinished = new Set(postponed.map(({ member }) => member));
    for (const { trial } of members.filter((_, at) => !unfinished.has(at))) {
      if (this.judged.size < keptSignatures && !this.judged.has(trial.api) && !trial.awkward)
        this.judged.set(trial.api, { trial, failed: new Set() });
    }
    for (const { member = -1, check, blame, predicted } of faults) {
      const api = members[member]?.trial.api;
      if (api && blame === "subject" && predicted === undefined) this.judged.get(api)?.failed.add(check);
    }
  }

  /** Those that had this pattern, and passed the check. */
  having(pattern: readonly string[], check: CheckName): Interface[] {
    const trigger = patternTrigger(pattern);
    const needsValues = check === "value" || check === "ownership";
    return [...this.judged.values()]
      .filter(({ trial, failed }) => !failed.has(check) && trigger.isIn(trial, ""))
      .filter(({ trial }) => !needsValues || carries(trial, pattern))
      .map(({ trial }) => trial.api);
  }
}
