import type { Edits, PlantedFault } from "./planted-fault.js";

/** A record, an object, a callback and a string, which every subject gets right in all its lanes. */
const idl = "harness/test/cases/parts.yml";

type Kind = Pick<PlantedFault, "name" | "check" | "symptom" | "checks">;

export const wrongValue: Kind = { name: "a wrong value", check: "value", symptom: /integer changes$/ };
export const wrongLayout: Kind = {
  name: "fields out of order",
  check: "layout",
  symptom: /with its fields in the wrong order/,
};
export const leak: Kind = { name: "a leak", check: "ownership", symptom: "leak of blocks" };
export const doubleFree: Kind = { name: "a double free", check: "ownership", symptom: "double-free" };
export const releasedTwice: Kind = {
  name: "an object released twice",
  check: "ownership",
  symptom: /^(write-after-free|double-free|dropped early|dropped twice)$/,
  checks: ["ownership"],
};
export const keptObject: Kind = {
  name: "an object never released",
  check: "ownership",
  symptom: /^leak of|^never dropped/,
};
export const keptCallback: Kind = {
  name: "a callback never released",
  check: "ownership",
  symptom: "leak of callbacks",
};

/** Faults of these kinds, in a subject's bindings of `parts.yml`. */
export function plantedIn(subject: string, ...plants: readonly (readonly [Kind, Edits])[]): PlantedFault[] {
  return plants.map(([kind, edits]) => ({ ...kind, subject, idl, edits }));
}
