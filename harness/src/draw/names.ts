import { whyInexpressible } from "../model/features.js";
import { type Trial, isPositional, isText } from "../model/trial.js";
import { HarnessError } from "../support/errors.js";
import { hostsOf, ordinaryOutline } from "./awkward/hosts.js";
import { withAwkward } from "./awkward/place.js";
import { type Turn, type WordOptions, areUnnamed, awkwardDefaults, inputsFor, scheduleOf } from "./awkward/schedule.js";
import { type Dice, roll, times } from "./dice.js";
import { scenariosFor, smallScenarios } from "./scenarios.js";
import { drawInterface } from "./shapes/interface.js";
import { drawSignature } from "./shapes/signature.js";
import type { TrialOptions } from "./trials.js";

export { isAwkwardName } from "./awkward/pool.js";

export type NameOptions = TrialOptions & WordOptions;

/** With this many, each error code of a host has its turn. */
const mostScenarios = 8;
const attempts = 8;

function nameTrial(dice: Dice, options: NameOptions, { awkward, opening }: Turn): Trial | undefined {
  const { capabilities } = options;
  const { position, words } = awkward;
  const host = dice.pick(hostsOf(dice, capabilities, position, words.length));
  const api = withAwkward(dice, drawSignature(dice, capabilities, host), awkward);
  if (api === undefined || whyInexpressible(api, capabilities) !== undefined) return undefined;
  const inputs = inputsFor(awkward, options);
  const input = opening && inputs.includes("idl") ? "idl" : dice.pick(inputs);
  const isCalled = input !== "idl-alone" && !areUnnamed(awkward, capabilities);
  const scenarios = isCalled
    ? smallScenarios(dice, api, capabilities, () => Math.min(options.values, mostScenarios))
    : [];
  const isOfFunction = isText(position) || position === "function" || (isPositional(position) && isCalled);
  return { api, scenarios, input, awkward, group: isOfFunction ? "names" : "declarations" };
}

/** An ordinary trial that shares a build with the awkward functions, and fails if one shadows what it needs. */
function witness(dice: Dice, { capabilities, values }: NameOptions, throws: boolean): Trial {
  const api = drawInterface(dice, capabilities, ordinaryOutline(dice, capabilities, throws ? "errors" : undefined));
  const scenarios = scenariosFor(dice, api, capabilities, Math.min(values, mostScenarios), true);
  return { api, scenarios, input: "rust", group: "names" };
}

/** `count` trials with one awkward name, pair or text each, and then two witnesses. Awkward defaults follow the first. */
export function drawNameTrials(options: NameOptions): Trial[] {
  const { seed, first, count } = options;
  const turnOf = scheduleOf(options);
  const trials = times(count, (offset) =>
    roll([seed, "name", first + offset], (dice): Trial => {
      // Where the subject's `refuses` rules out every host of a word, the next word takes its turn.
      for (let attempt = 0; attempt < attempts * 20; attempt++) {
        const trial = nameTrial(dice, options, turnOf(first + offset + Math.floor(attempt / attempts)));
        if (trial) return trial;
      }
      throw new HarnessError("no signature with an awkward name can be drawn. Correct the subject's capabilities.");
    }),
  );
  const witnesses = times(2, (at) => roll([seed, "witness", at], (dice) => witness(dice, options, at === 1)));
  const defaults = (first === 0 ? awkwardDefaults(options) : []).flatMap(
    (awkward) => roll([seed, "default"], (dice) => nameTrial(dice, options, { awkward, opening: false })) ?? [],
  );
  return [...trials, ...witnesses, ...defaults];
}
