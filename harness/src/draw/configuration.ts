import type { Option, Options } from "../model/options.js";
import type { Trial } from "../model/trial.js";
import { roll } from "./dice.js";

/** So many signatures of a round are tried again, with so many of their scenarios. */
const signaturesInSample = 30;
const scenariosInSample = 12;
/** Most keys are set, since a run has few configurations and a fault seldom needs one key to keep its default. */
const percentSet = 70;

/** The trial again, under these settings, for the lanes that they change. */
export function configured(trial: Trial, options: Options, known: readonly Option[]): Trial {
  const changed = Object.keys(options).map((key) => known.find((each) => each.key === key)?.languages);
  // A key that is not known must be reported in every lane.
  const wanted = changed.every((each) => each !== undefined) ? [...new Set(changed.flat())] : undefined;
  const languages = trial.languages?.filter((each) => wanted?.includes(each) ?? true) ?? wanted;
  return { ...trial, api: { ...trial.api, options }, hasDefaultTwin: true, ...(languages && { languages }) };
}

/** A sample of a round's trials, under one configuration. `first` is the number of the round's first trial. */
export function drawConfigured(
  trials: readonly Trial[],
  known: readonly Option[],
  seed: number,
  first: number,
): Trial[] {
  return roll([seed, "options", first], (dice) => {
    const settings = known.flatMap(({ key, values }) =>
      dice.percent(percentSet) ? [[key, dice.pick(values)] as const] : [],
    );
    if (settings.length === 0) return [];
    return dice
      .shuffled(trials)
      .slice(0, signaturesInSample)
      .map((trial) => ({ ...trial, scenarios: trial.scenarios.slice(0, scenariosInSample) }))
      .map((trial) => configured(trial, Object.fromEntries(settings), known));
  });
}
