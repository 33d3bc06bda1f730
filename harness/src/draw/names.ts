import { whyInexpressible } from "../model/features.js";
import type { Trial } from "../model/trial.js";
import { HarnessError } from "../support/errors.js";
import { hostsOf, ordinaryOutline } from "./awkward/hosts.js";
import { withAwkward } from "./awkward/place.js";
import { type Turn, type WordOptions, areUnnamed, inputsFor, isText, scheduleOf } from "./awkward/schedule.js";
import { type Dice, roll, times } from "./dice.js";
import { scenariosFor } from "./scenarios.js";
import { drawInterface } from "./shapes/interface.js";
import { drawSignature } from "./shapes/signature.js";
import type { TrialOptions } from "./trials.js";

export { isAwkwardName } from "./awkward/pool.js";

export type NameOptions = TrialOptions & WordOptions;

const mostScenarios = 4;
const attempts = 8;

function nameTrial(dice: Dice, options: NameOptions, { awkward, opening }: Turn): Trial | undefined {
  const { capabilities } = options;
  const { position, words } = awkward;
  const host = dice.pick(hostsOf(dice, capabilities, position, words.length));
  const api = withAwkward(dice, drawSignature(dice, capabilities, host), awkward);
  if (api === undefined || whyInexpressible(api, capabilities) !== undefined) return undefined;
  const inputs = inputsFor(awkward, options);
  const input = opening && inputs.includes("idl") ? "idl" : dice.pick(inputs);
  const isPositional = position === "parameter" || position === "callback-parameter";
  const called = (isPositional && !areUnnamed(awkward, capabilities)) || isText(position);
  const scenarios = called ? scenariosFor(dice, api, capabilities, Math.min(options.values, mostScenarios), true) : [];
  return { api, scenarios, input, awkward, group: called || position === "function" ? "names" : "declarations" };
}

/** An ordinary trial that shares a build with the awkward functions, and fails if one shadows what it needs. */
function witness(dice: Dice, { capabilities, values }: NameOptions, throws: boolean): Trial {
  const api = drawInterface(dice, capabilities, ordinaryOutline(dice, capabilities, throws ? "errors" : undefined));
  const scenarios = scenariosFor(dice, api, capabilities, Math.min(values, mostScenarios), true);
  return { api, scenarios, input: "rust", group: "names" };
}

/** `count` trials with one awkward name, pair or text each, and then two witnesses. */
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
  return [...trials, ...times(2, (at) => roll([seed, "witness", at], (dice) => witness(dice, options, at === 1)))];
}
