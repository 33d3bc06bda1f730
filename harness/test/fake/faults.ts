import type { Interface } from "../../src/model/interface.js";
import { type Place, placesOf } from "../../src/model/place.js";
import { namesOf } from "../../src/model/rewrite.js";
import type { Value } from "../../src/model/value.js";
import type { Injected } from "./injected.js";

/** As in `at(place, "from-rust", "u8", "field")`. Without a slot, any will do. */
export function at({ direction, type, slots }: Place, way: string, kind: string, slot?: string): boolean {
  return direction === way && type.kind === kind && (slot === undefined || slots.at(-1) === slot);
}

const has = (test: (place: Place) => boolean) => (api: Interface) => placesOf(api).some(test);
const named = (test: (name: string) => boolean) => (api: Interface) => namesOf(api).some(({ name }) => test(name));
const flipped = (value: Value): Value | undefined =>
  value.kind === "integer" ? { ...value, value: value.value ^ 1n } : undefined;
const isNested = ({ slots }: Place): boolean => slots.length > 1 || slots[0] === "error-field";

function text(change: (text: string) => string, test: (place: Place) => boolean) {
  return (value: Value, place: Place): Value | undefined =>
    value.kind === "string" && test(place) && place.slots.at(-1) !== "map-key" && change(value.value) !== value.value
      ? { ...value, value: change(value.value) }
      : undefined;
}

/** Faults of every stage. Several have the symptom of another, and some strike inside another's trigger. */
export const faults = {
  negativeDiscriminant: {
    stage: "library",
    strikes: (api) => api.enums.some(({ variants }) => variants.some(({ value }) => value < 0)),
  },
  boolInError: { stage: "accept", strikes: has((place) => at(place, "from-rust", "bool", "error-field")) },
  byteKeys: { stage: "generate", strikes: has(({ type, slots }) => type.kind === "u8" && slots.at(-1) === "map-key") },
  nestedOptional: {
    stage: "compile",
    strikes: has(({ type, slots }) => type.kind === "optional" && slots.at(-1) === "optional"),
  },
  floatInMap: {
    stage: "compile",
    strikes: has(({ type, slots }) => type.kind === "f64" && slots.at(-1) === "map-value"),
  },
  underscores: { stage: "compile", strikes: named((name) => /^_+$/.test(name)) },
  leadingDigit: { stage: "compile", strikes: named((name) => /^_+\d/.test(name)) },
  enumInList: { stage: "load", strikes: has(({ type, slots }) => type.kind === "enum" && slots.at(-1) === "list") },
  signedByte: {
    stage: "value",
    changes: (value, place) =>
      at(place, "from-rust", "u8") &&
      isNested(place) &&
      place.slots.at(-1) !== "map-key" &&
      value.kind === "integer" &&
      value.value > 127n
        ? { ...value, value: value.value - 256n }
        : undefined,
  },
  wideField: {
    stage: "value",
    changes: (value, place) => (at(place, "from-rust", "i64", "field") ? flipped(value) : undefined),
  },
  shortResult: {
    stage: "value",
    changes: (value, place) => (at(place, "from-rust", "i16", "result") ? flipped(value) : undefined),
  },
  flickering: {
    stage: "value",
    skips: 4,
    changes: (value, place) => (at(place, "to-rust", "u32", "param") ? flipped(value) : undefined),
  },
  everyInteger: {
    stage: "value",
    changes: (value, { direction, slots }) =>
      direction === "from-rust" && slots.at(-1) !== "map-key" ? flipped(value) : undefined,
  },
  cutAtNul: {
    stage: "value",
    changes: text(
      (old) => old.replace(/\0.*/s, ""),
      (place) => at(place, "from-rust", "string"),
    ),
  },
  paddedItems: {
    stage: "value",
    changes: text(
      (old) => `${old}!`,
      (place) => at(place, "to-rust", "string", "list"),
    ),
  },
  droppedFalse: {
    stage: "value",
    changes: (value, { direction }) =>
      direction === "to-rust" && value.kind === "some" && value.value.kind === "bool" ? { kind: "none" } : undefined,
  },
  customItems: {
    stage: "crash",
    strikes: (_, { type, slots }) => type.custom !== undefined && type.kind === "i32" && slots.at(-1) === "list",
  },
  floatParameter: { stage: "crash", strikes: (_, place) => at(place, "to-rust", "f32", "param") },
  bytesInRecord: { stage: "throw", strikes: (_, place) => at(place, "to-rust", "bytes", "field") },
  shortInOptional: { stage: "garble", strikes: (_, place) => at(place, "from-rust", "u16", "optional") },
  returnedBytes: { stage: "leak", strikes: (_, place) => at(place, "from-rust", "bytes", "result") },
  passedMap: { stage: "leak", strikes: (_, place) => at(place, "to-rust", "map", "param") },
} as const satisfies Record<string, DistributiveOmit<Injected, "name">>;

type DistributiveOmit<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;

export type FaultName = keyof typeof faults;

export function inject(...names: readonly FaultName[]): Injected[] {
  return names.map((name) => ({ name, ...faults[name] }));
}
