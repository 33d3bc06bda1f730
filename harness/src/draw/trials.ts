import type { Capabilities } from "../model/capabilities.js";
import type { Interface } from "../model/interface.js";
import type { Trial } from "../model/trial.js";
import { roll, times } from "./dice.js";
import type { Novelty } from "./novelty.js";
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
  /**
   * Learns of every trial. Those from the number `from` on that the plan leaves to chance are steered to what it has
   * not seen, and so do depend on the earlier ones.
   */
  readonly hunt?: { readonly novelty: Novelty; readonly from: number };
}

const candidatesInHunt = 8;

/** Trials of one signature each, with neutral names. The first follow the plan, and the rest are left to chance. */
export function drawTrials({ capabilities, seed, first, count, values, hunt }: TrialOptions): Trial[] {
  const plan = roll([seed, "plan"], (dice) => drawPlan(dice, capabilities));
  return times(count, (offset) =>
    roll([seed, "trial", first + offset], (dice): Trial => {
      const outline = plan[first + offset];
      const draw = (): Interface => drawInterface(dice, capabilities, outline ?? {});
      const steers = hunt && !outline && first + offset >= hunt.from;
      const api = steers ? hunt.novelty.best(times(candidatesInHunt, draw)) : draw();
      hunt?.novelty.add(api);
      return { api, scenarios: scenariosFor(dice, api, capabilities, values), input: "rust" };
    }),
  );
}
