import type { Interface } from "./interface.js";
import { type Place, placesOf } from "./place.js";
import { heldCallbacks } from "./reach.js";
import type { Scenario } from "./scenario.js";
import { isArray, isLeaf } from "./type.js";
import { mapTypedValues } from "./typed-values.js";
import type { Value } from "./value.js";

/** A way in which a string or a container travels. Bindings tend to have code of their own for each. */
export interface Way {
  /** As in "list of scalars inside an async result". */
  readonly name: string;
  /** The least length of each class that it must meet, the longest last. */
  readonly classes: readonly number[];
}

/** Past what two bytes hold. Items that each cost a call of the wrapper's go that far only as a whole argument or result. */
const [huge, thousands] = [65_535, 4097];

function nounOf({ type }: Place): string | undefined {
  if (type.kind === "string" || type.kind === "bytes" || type.kind === "iterator") return type.kind;
  // Only these keys are sure to be many enough.
  if (type.kind === "map") return /^(string|[iu](32|64))$/.test(type.key.kind) ? "map" : undefined;
  if (type.kind !== "list" || isArray(type)) return undefined;
  return isLeaf(type.item) && !/^(string|bytes)$/.test(type.item.kind) ? "list of scalars" : "list";
}

const roots: Readonly<Record<string, string>> = {
  param: "an argument",
  result: "a result",
  "error-field": "an error's field",
  "callback-param": "a callback's argument",
  "callback-result": "a callback's result",
};

/** Nothing for a value that has no length, or whose copies could not be told apart. */
export function wayOf(place: Place): Way | undefined {
  const [noun, [root = "", ...inner]] = [nounOf(place), place.slots];
  if (noun === undefined || roots[root] === undefined) return undefined;
  if (inner.some((slot) => slot === "map-key" || slot === "set")) return undefined;
  const where = root === "result" && place.callable.async ? "an async result" : roots[root];
  const isFlat = noun === "string" || noun === "bytes" || noun === "list of scalars";
  const isWhole = inner.length === 0 && noun === "list" && (root === "param" || root === "result");
  const name = `${noun} ${inner.length === 0 ? "as" : "inside"} ${where}`;
  return { name, classes: [0, 255, isFlat || isWhole ? huge : thousands] };
}

export function lengthOf(value: Value): number | undefined {
  if (value.kind === "string") return Buffer.byteLength(value.value);
  if (value.kind === "bytes") return value.value.length;
  return value.kind === "list" ? value.items.length : value.kind === "map" ? value.entries.length : undefined;
}

export function lengthClass({ name }: Way, least: number): string {
  return `${least === 0 ? "empty" : `${least.toLocaleString("en-US")} or longer`}: ${name}`;
}

/** The classes that the interface has a place for. */
export function lengthClassesOf(api: Interface): string[] {
  const ways = placesOf(api).flatMap((place) => wayOf(place) ?? []);
  return ways.flatMap((way) => way.classes.map((least) => lengthClass(way, least)));
}

const met = new WeakMap<Scenario, ReadonlySet<string>>();

/** The classes that the scenario's values are of. What is inside a long value is not looked at. */
export function lengthClassesIn(api: Interface, scenario: Scenario): ReadonlySet<string> {
  const known = met.get(scenario);
  if (known) return known;
  const found = new Set<string>();
  const note = (value: Value, place: Place): void => {
    const length = lengthOf(value);
    const way = length === undefined || (length > 0 && length < 255) ? undefined : wayOf(place);
    const least = way?.classes.findLast((each) => each <= (length ?? 0));
    if (way && least !== undefined) found.add(lengthClass(way, least));
  };
  // A callback in a long list is still looked for, since an invocation may name it.
  const longest = heldCallbacks(api).length > 0 ? Infinity : 8;
  mapTypedValues(api, scenario, (_, value, place) => (note(value, place), value), undefined, longest);
  met.set(scenario, found);
  return found;
}
