import type { Trial } from "../model/trial.js";
import { whyInvalidDeclarations } from "./validity/declarations.js";
import { whyInvalidScenario } from "./validity/scenario.js";
import { firstReason } from "./validity/values.js";

/** The first rule of the model that the trial breaks, if any. What a subject can express is another question. */
export function whyInvalid({ api, scenarios, input }: Trial): string | undefined {
  if (input === "idl-alone" && scenarios.length > 0) return "a trial with no crate has scenarios";
  return (
    whyInvalidDeclarations(api) ??
    firstReason(scenarios, (scenario, at) => {
      const reason = whyInvalidScenario(api, scenario);
      return reason && `in scenario ${at}, ${reason}`;
    })
  );
}
