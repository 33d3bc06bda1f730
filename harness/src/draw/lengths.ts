import { serialsIn } from "../model/features.js";
import { type Way, lengthClass, lengthClassesIn, lengthOf, wayOf } from "../model/lengths.js";
import { type Place, placesOf } from "../model/place.js";
import { type Scenario, callsOf, valuesOf } from "../model/scenario.js";
import { valueSize } from "../model/size.js";
import type { Trial } from "../model/trial.js";
import { mapTypedValues } from "../model/typed-values.js";
import { type Value, childrenOf } from "../model/value.js";
import { append } from "../support/append.js";
import { cycled, times } from "./dice.js";
import { whyInvalid } from "./valid.js";

/** So many signatures meet each class, since a lane may have to leave one out. */
const signaturesForClass = 2;
const largestModel = 60;

/** A value like this one, of that length. Nothing if this one has too little to repeat. */
function resized(value: Value, length: number, { type }: Place): Value | undefined {
  if (value.kind === "string")
    return { ...value, value: "0123456789abcdefghijklmnopqrstu".repeat(length / 31 + 1).slice(0, length) };
  if (value.kind === "bytes") return { ...value, value: Uint8Array.from({ length }, (_, at) => at % 251) };
  const parts = childrenOf(value);
  const isRepeatable =
    parts.length > 0 && serialsIn(parts, "object").length + serialsIn(parts, "callback").length === 0;
  if (!isRepeatable) return undefined;
  if (value.kind === "list") return { ...value, items: times(length, (at) => cycled(parts, at)) };
  if (value.kind !== "map" || type.kind !== "map") return undefined;
  const key = (at: number): Value =>
    type.key.kind === "string" ? { kind: "string", value: `k${at}` } : { kind: "integer", value: BigInt(at) };
  return { ...value, entries: times(length, (at) => [key(at), cycled(value.entries, at)[1]]) };
}

/** One of the trial's small scenarios, with its first value that travels this way given that length. */
function withLength({ api, scenarios, input }: Trial, way: Way, length: number): Scenario | undefined {
  const isModel = (scenario: Scenario): boolean =>
    scenario.steps.length === 1 &&
    callsOf(scenario).every(({ pace, take }) => pace !== "never" && take === undefined) &&
    callsOf(scenario).length === 1 &&
    valuesOf(scenario).reduce((sum, value) => sum + valueSize(value), 0) <= largestModel;
  for (const model of scenarios.filter(isModel)) {
    let done = false;
    const { scenario } = mapTypedValues(api, model, (_, value, place) => {
      const isIt = !done && lengthOf(value) !== undefined && wayOf(place)?.name === way.name;
      const changed = isIt ? resized(value, length, place) : undefined;
      done ||= changed !== undefined;
      return changed ?? value;
    });
    if (done && whyInvalid({ api, input, scenarios: [scenario] }) === undefined) return scenario;
  }
  return undefined;
}

/** The trials with further scenarios, so that each way in which they pass a string or a container meets each class of length. */
export function withEveryLength(trials: readonly Trial[]): Trial[] {
  const ways = new Map<string, Way>();
  const hosts = new Map<string, Trial[]>();
  for (const trial of trials) {
    const own = new Map(
      placesOf(trial.api)
        .flatMap((place) => wayOf(place) ?? [])
        .map((way) => [way.name, way]),
    );
    for (const [name, way] of own) {
      ways.set(name, way);
      append(hosts, name, trial);
    }
  }
  const added = new Map<Trial, Scenario[]>();
  for (const way of ways.values()) {
    // A small signature is the least likely to be set aside.
    const own = (hosts.get(way.name) ?? []).toSorted((a, b) => placesOf(a.api).length - placesOf(b.api).length);
    for (const least of way.classes) {
      const meets = ({ api, scenarios }: Trial): boolean =>
        scenarios.some((scenario) => lengthClassesIn(api, scenario).has(lengthClass(way, least)));
      let wanted = signaturesForClass;
      for (const trial of own) {
        const scenario = meets(trial) ? undefined : withLength(trial, way, least === 0 ? 0 : least + 2);
        if (scenario) append(added, trial, scenario);
        if ((scenario ?? meets(trial)) && --wanted === 0) break;
      }
    }
  }
  return trials.map((trial) =>
    added.has(trial) ? { ...trial, scenarios: [...trial.scenarios, ...(added.get(trial) ?? [])] } : trial,
  );
}
