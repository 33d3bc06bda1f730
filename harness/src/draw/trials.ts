import type { Capabilities } from "../model/capabilities.js";
import type { Trial } from "../model/trial.js";
import { roll, times } from "./dice.js";
import { scenariosFor } from "./scenarios.js";
import { drawInterface } from "./shapes/interface.js";
import { drawPlan } from "./shapes/plan.js";

export interface TrialOptions {
  readonly capabilities: Capabilities;
  readonly seed: number;
  /** The number of the first trial. A trial depends on its number, and not on the others drawn with it. */
  readonly first: number;
  readonly count: number;
  /** Scenarios for each trial. */
  readonly values: number;
}

/** Trials of one signature each, with neutral names. The first follow the plan, and the rest are left to chance. */
export function drawTrials({ capabilities, seed, first, count, values }: TrialOptions): Trial[] {
  const plan = roll([seed, "plan"], (dice) => drawPlan(dice, capabilities));
  return times(count, (offset) =>
    roll([seed, "trial", first + offset], (dice): Trial => {
      const api = drawInterface(dice, capabilities, plan[first + offset] ?? {});
      return { api, scenarios: scenariosFor(dice, api, capabilities, values), input: "rust" };
    }),
  );
}
