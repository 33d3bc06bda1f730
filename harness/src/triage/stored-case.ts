import { whyInvalid } from "../draw/valid.js";
import { parseInterface } from "../model/file/read.js";
import type { KnownFinding } from "../model/results/known.js";
import { scenariosFromJson } from "../model/scenario-json.js";
import type { Trial } from "../model/trial.js";
import { UsageError } from "../support/errors.js";

export function trialOf({ id, interface: text, reproduction }: KnownFinding): Trial {
  const { input, awkward } = reproduction;
  const api = parseInterface(text, `the interface of finding ${id}`);
  const trial = { api, scenarios: scenariosFromJson(reproduction.scenarios), input, ...(awkward && { awkward }) };
  const invalid = trial.scenarios.length > 0 ? whyInvalid(trial) : undefined;
  if (invalid !== undefined)
    throw new UsageError(
      `The scenario of finding ${id} does not fit its interface: ${invalid}. Write the baseline again.`,
    );
  return trial;
}
