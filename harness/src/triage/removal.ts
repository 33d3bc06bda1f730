import type { Testbed } from "../checks/world.js";
import { whyInvalid } from "../draw/valid.js";
import type { Trigger } from "../model/cause.js";
import type { Trial } from "../model/trial.js";
import { fit } from "../subjects/fit.js";

/** So many ways to take one trigger out are looked at. */
const mostWays = 24;

function withoutOne(trial: Trial, trigger: Trigger, { subject, lane, language }: Testbed): Trial | undefined {
  let ways = 0;
  for (const edited of trigger.takenOut(trial, language)) {
    if (++ways > mostWays) break;
    // Nothing but the trigger may change, and so not the way in which the generator is told.
    const { awkward, ...rest } = trial;
    const now = {
      ...rest,
      api: edited.api,
      scenarios: edited.scenarios,
      ...(edited.awkward && { awkward: edited.awkward }),
    };
    if (now.api.signatures.length === 0 || (now.scenarios.length === 0 && trial.scenarios.length > 0)) continue;
    if (trigger.isIn(now, language) || whyInvalid({ ...now, scenarios: [] }) !== undefined) continue;
    const fitted = fit(now, subject.dialect.capabilities, lane);
    if (typeof fitted !== "string") return fitted;
  }
  return undefined;
}

/** The trial with none of the triggers, as the lane can try it, if there is such a one. */
export function withoutTriggers(trial: Trial, triggers: readonly Trigger[], testbed: Testbed): Trial | undefined {
  let now: Trial | undefined = trial;
  // Taking one out may put another in.
  for (let turn = 0; now && turn <= 2 * triggers.length; turn++) {
    const current: Trial = now;
    const trigger = triggers.find((each) => each.isIn(current, testbed.language));
    if (trigger === undefined) return now;
    now = withoutOne(now, trigger, testbed);
  }
  return undefined;
}
