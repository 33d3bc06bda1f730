import type { Batch } from "../build/batch.js";
import type { Fault } from "../model/fault.js";
import type { Interface } from "../model/interface.js";
import type { Place } from "../model/place.js";
import type { CheckName } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import { mapTypedValues } from "../model/typed-values.js";
import { typeTrait } from "../shrink/families.js";
import { matches } from "../shrink/traits.js";
import { patternTrigger } from "../shrink/triggers/derived.js";
import { traitsAt } from "../shrink/triggers/odd-values.js";

/** Their values stay in memory. */
const keptSignatures = 600;

const carried = new WeakMap<Trial, ReadonlySet<string>>();

/** The traits of the places that some value really stood in. A list that was always empty says nothing of its items. */
function carriedTraits(trial: Trial): ReadonlySet<string> {
  const known = carried.get(trial);
  if (known) return known;
  const places = new Set<Place>();
  for (const scenario of trial.scenarios)
    mapTypedValues(trial.api, scenario, (_, value, place) => (places.add(place), value));
  const byWhere = new Map(
    [...places].map((place) => [
      `${place.direction} ${place.slots.at(-1)} ${place.type.kind} ${place.type.custom}`,
      place,
    ]),
  );
  const traits = new Set([...byWhere.values()].flatMap((place) => [...traitsAt(place)]));
  carried.set(trial, traits);
  return traits;
}

/** The signatures that a lane has judged. A trigger that many of them have, and pass with, is too wide. */
export class Passes {
  private readonly judged = new Map<Interface, { readonly trial: Trial; readonly failed: Set<CheckName> }>();

  add(members: Batch, faults: readonly Fault[]): void {
    for (const { trial } of members) {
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
    const needed = check === "value" || check === "ownership" ? pattern.filter((trait) => typeTrait(trait)) : [];
    return [...this.judged.values()]
      .filter(({ trial, failed }) => !failed.has(check) && trigger.isIn(trial, ""))
      .filter(({ trial }) => needed.length === 0 || matches(needed, carriedTraits(trial)))
      .map(({ trial }) => trial.api);
  }
}
