import { isDeepStrictEqual } from "node:util";
import { whyInvalid } from "../draw/valid.js";
import type { Limit } from "../languages/consumer.js";
import { type Capabilities, featureMeanings } from "../model/capabilities.js";
import { declaredFeatures, scenarioFeatures, whyInexpressible } from "../model/features.js";
import { sliceFor } from "../model/reach.js";
import { type Scenario, mapScenarioValues, valuesOf } from "../model/scenario.js";
import type { Trial } from "../model/trial.js";
import { type Value, childrenOf, withChildren } from "../model/value.js";
import type { Lane } from "./subject.js";

export function limitsOf(lane: Lane): readonly Limit[] {
  return [...lane.consumer.limits, ...(lane.limits ?? [])];
}

/** Long values are shared between scenarios, and are worth adapting only once for a limit. */
const adaptedValues = new WeakMap<Limit, WeakMap<Value, Value>>();

function adaptedValue(value: Value, limit: Limit): Value {
  const { adapt } = limit;
  if (adapt === undefined) return value;
  const known = adaptedValues.get(limit) ?? new WeakMap<Value, Value>();
  adaptedValues.set(limit, known);
  const deep = (part: Value): Value => {
    const before = childrenOf(part);
    if (before.length === 0) return adapt(part);
    const found = known.get(part);
    if (found) return found;
    const after = before.map(deep);
    const result = adapt(after.every((child, at) => child === before[at]) ? part : withChildren(part, after));
    if (before.length > 200) known.set(part, result);
    return result;
  };
  return deep(value);
}

/** The scenario within the limits, or none if it cannot be. */
export function adapted(trial: Trial, scenario: Scenario, limits: readonly Limit[]): Scenario[] {
  if (limits.every((limit) => !limit.adapt && !limit.adaptScenario)) return [scenario];
  const whole = limits.reduce((now, limit) => limit.adaptScenario?.(trial.api, now) ?? now, scenario);
  const adapt = (value: Value): Value => limits.reduce(adaptedValue, value);
  const isChanged = !isDeepStrictEqual(whole, scenario) || valuesOf(whole).some((value) => adapt(value) !== value);
  if (!isChanged) return [scenario];
  const result = mapScenarioValues(whole, adapt);
  // Values that were different may have become equal, where calls in flight or a map's keys need them apart.
  return whyInvalid({ ...trial, scenarios: [result] }) === undefined ? [result] : [];
}

/** The trial as a lane can try it, or the reason that it cannot. With no lane, only the subject is asked. */
export function fit(trial: Trial, capabilities: Capabilities, lane: Lane | undefined): Trial | string {
  const { api } = trial;
  const beyond = whyInexpressible(api, capabilities);
  if (beyond !== undefined) return beyond;
  if (lane === undefined) return trial;
  const withheld = declaredFeatures(api).find((feature) => lane.without?.[feature] !== undefined);
  if (withheld !== undefined) return `The lane has no ${featureMeanings[withheld]}: ${lane.without?.[withheld]}`;
  for (const signature of api.signatures) {
    const reason = lane.refuses?.(signature, sliceFor(api, [signature]));
    if (reason !== undefined) return reason;
  }
  const limits = limitsOf(lane);
  const scenarios = trial.scenarios
    .filter((scenario) =>
      scenarioFeatures(api, scenario).every(
        (feature) => capabilities.features.includes(feature) && !lane.without?.[feature],
      ),
    )
    .flatMap((scenario) => adapted(trial, scenario, limits));
  if (scenarios.length === 0 && trial.scenarios.length > 0) return "The lane can run none of its scenarios.";
  return { ...trial, scenarios };
}
