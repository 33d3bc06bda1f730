import { whyInvalid } from "../../draw/valid.js";
import type { Trigger } from "../../model/cause.js";
import type { Interface } from "../../model/interface.js";
import type { Place } from "../../model/place.js";
import type { Scenario } from "../../model/scenario.js";
import type { Trial } from "../../model/trial.js";
import { mapTypedValues } from "../../model/typed-values.js";
import type { Value } from "../../model/value.js";

/** A rule about calls. `change` gives the scenario without the trigger, and nothing where it has none. */
export function scenarios(
  change: (scenario: Scenario, api: Interface, language: string) => Scenario | undefined,
): Trigger {
  return {
    isIn: ({ api, scenarios: all }, language) => all.some((each) => change(each, api, language) !== undefined),
    *takenOut(trial, language): Iterable<Trial> {
      const kept = trial.scenarios.flatMap((each) => {
        const now = change(each, trial.api, language);
        // Values that were different may have become equal, where a map's keys need them apart.
        return now === undefined ? [each] : whyInvalid({ ...trial, scenarios: [now] }) === undefined ? [now] : [];
      });
      yield { ...trial, scenarios: kept };
    },
  };
}

/** A value at a place, or a message. `instead` gives a harmless value of the type, and nothing for one that is harmless. */
export function values(instead: (value: Value, place: Place, language: string) => Value | undefined): Trigger {
  return scenarios((before, api, language) => {
    let isChanged = false;
    const change = (value: Value, place: Place): Value => {
      const now = instead(value, place, language);
      isChanged ||= now !== undefined;
      return now ?? value;
    };
    const { scenario } = mapTypedValues(
      api,
      before,
      (_, value, place) => change(value, place),
      (message, place) => {
        const now = change({ kind: "string", value: message }, place);
        return now.kind === "string" ? now.value : message;
      },
    );
    return isChanged ? scenario : undefined;
  });
}
