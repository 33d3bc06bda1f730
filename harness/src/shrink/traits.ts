import type { Fault } from "../model/fault.js";
import { declaredFeatures, scenarioFeatures } from "../model/features.js";
import { type Interface, inputsOf } from "../model/interface.js";
import { isNeutral } from "../model/neutral-names.js";
import { optionLines } from "../model/options.js";
import { type PlacedType, classOf, placedTypes } from "../model/reach.js";
import { namesOf } from "../model/rewrite.js";
import { type Scenario, callsOf, valuesOf } from "../model/scenario.js";
import type { Awkward, Trial } from "../model/trial.js";
import { reprOf, wrapperOf } from "../model/type.js";
import { type Value, childrenOf, floatNumber, visitValue } from "../model/value.js";
import { withImplied } from "./families.js";
import { writtenTraits } from "./written-text.js";

/**
 * Traits are what a case has, in words that a smaller case shares with a larger one. The traits of a shrunk case are
 * the pattern by which other failures are suspected of its cause. They are stored in baselines, so they stay as they are.
 */
function atLeast(what: string, count: number, thresholds: readonly number[]): string[] {
  return thresholds.filter((threshold) => count >= threshold).map((threshold) => `${what} >= ${threshold}`);
}

const counts = Array.from({ length: 31 }, (_, at) => at + 2);
const lengths = [1, 2, 255, 65535];

export function awkwardTrait({ position, words }: Awkward): string {
  return `awkward ${position} ${JSON.stringify(words)}`;
}

export function placeTraits(api: Interface, { type, slot, direction }: PlacedType): string[] {
  const name = classOf(api, type);
  // To the bindings, a custom type in a list is as a rule the type that it crosses as.
  const held = wrapperOf(type) === undefined ? [name] : [name, classOf(api, reprOf(type))];
  const nested = slot === "param" || slot === "result" ? [] : held.map((each) => `${each} in ${slot}`);
  return [`has ${name}`, `${direction} ${name}`, `uses ${slot}`, ...nested];
}

/** Only the case with nothing in it has this in its pattern, which would otherwise take in every signature. */
export const noParameters = "no parameters";

function shapeTraits(api: Interface): string[] {
  const types = placedTypes(api).flatMap((placed) => placeTraits(api, placed));
  const variants = [...api.enums.map((each) => each.variants), ...api.errors.map((each) => each.codes)];
  const values = variants.flat().map(({ value }) => value);
  return [
    ...types,
    ...declaredFeatures(api),
    ...writtenTraits(api),
    ...optionLines(api.options).map((line) => `option ${line}`),
    ...(api.signatures.some((signature) => inputsOf(signature).length === 0) ? [noParameters] : []),
    ...api.signatures.flatMap(({ params }) => atLeast("parameters", params.length, counts)),
    ...[...api.records, ...variants.flat()].flatMap(({ fields }) => atLeast("fields", fields.length, counts)),
    ...variants.flatMap(({ length }) => atLeast("variants", length, counts)),
    ...api.callbacks.flatMap(({ methods }) => atLeast("callback methods", methods.length, counts)),
    ...values.flatMap((value) => atLeast("discriminant", value, [256, 65536, 2 ** 31 - 1])),
    ...values.flatMap((value) => atLeast("negated discriminant", -value, [1, 129, 32769, 2 ** 31])),
    ...namesOf(api).flatMap(({ name }) => (isNeutral(name) ? [] : [`name ${name}`])),
  ];
}

function textTraits(text: string): string[] {
  const unusual = new Set(text.match(/[^ -~]/gu));
  return [
    ...atLeast("string length", Buffer.byteLength(text), lengths),
    ...[...unusual].map((each) => `character ${each.codePointAt(0)?.toString(16)}`),
  ];
}

export function valueTraits(value: Value): string[] {
  switch (value.kind) {
    case "integer": {
      // A number that is cut short goes wrong from one size on, whatever its sign.
      const isNegative = value.value < 0n;
      const bits = (isNegative ? ~value.value : value.value).toString(2).length;
      return [...(isNegative ? ["negative integer"] : []), ...atLeast("integer bits", bits, [8, 16, 32, 54, 64])];
    }
    case "float": {
      const number = floatNumber(value.width, value.bits);
      return Object.is(number, -0) ? ["float -0"] : Number.isFinite(number) ? [] : [`float ${number}`];
    }
    case "string":
      return textTraits(value.value);
    case "bytes":
      return atLeast("bytes length", value.value.length, lengths);
    case "list":
    case "map":
      return atLeast(`${value.kind} length`, childrenOf(value).length / (value.kind === "map" ? 2 : 1), lengths);
    case "some":
      return ["present value"];
    default:
      return [];
  }
}

/** Long values are shared between scenarios and lanes, and are worth walking only once. */
const walked = new WeakMap<Value, ReadonlySet<string>>();

function deepTraits(value: Value): ReadonlySet<string> {
  const known = walked.get(value);
  if (known) return known;
  const traits = new Set<string>();
  visitValue(value, (part) => valueTraits(part).forEach((trait) => traits.add(trait)));
  walked.set(value, traits);
  return traits;
}

const played = new WeakMap<Scenario, ReadonlySet<string>>();

export function scenarioTraits(api: Interface, scenario: Scenario): ReadonlySet<string> {
  const known = played.get(scenario);
  if (known) return known;
  const traits = new Set<string>([
    ...scenarioFeatures(api, scenario),
    ...scenario.steps.map(({ kind }) => `step ${kind}`),
  ]);
  if (scenario.ending === "forget") traits.add("left to the collector");
  for (const call of callsOf(scenario)) {
    if (call.take !== undefined) traits.add("abandoned iterator");
    if (call.invocations.length > 0) traits.add("invocation");
    if (call.pace !== undefined && call.pace !== "ready") traits.add("suspended future");
    for (const { reply } of [call, ...call.invocations]) {
      if (reply.kind !== "return") traits.add(`reply ${reply.kind}`);
      if ("message" in reply) for (const trait of textTraits(reply.message)) traits.add(trait);
    }
  }
  for (const value of valuesOf(scenario)) for (const trait of deepTraits(value)) traits.add(trait);
  traits.delete("step call");
  played.set(scenario, traits);
  return traits;
}

const shapes = new WeakMap<Interface, ReadonlySet<string>>();

/** Those of the interface, with the general ones that they imply. */
export function interfaceTraits(api: Interface): ReadonlySet<string> {
  const traits = shapes.get(api) ?? withImplied(new Set(shapeTraits(api)));
  shapes.set(api, traits);
  return traits;
}

export function traitsOf({ api, awkward }: Trial, scenario?: Scenario): Set<string> {
  return new Set([
    ...interfaceTraits(api),
    ...(awkward ? [awkwardTrait(awkward)] : []),
    ...(scenario ? scenarioTraits(api, scenario) : []),
  ]);
}

const textMark = "text ";

/** The text that a string must hold, if that is what the trait says. No set of traits lists all that a string holds. */
export function heldText(trait: string): string | undefined {
  return trait.startsWith(textMark) ? trait.slice(textMark.length) : undefined;
}

/** Shrinking turns every character that does not matter into an `a`. So any other plain text that is left does matter. */
export function textTraitsOf({ scenarios: [scenario] }: Trial): string[] {
  const texts: string[] = [];
  for (const value of scenario ? valuesOf(scenario) : [])
    visitValue(value, (part) => void (part.kind === "string" && texts.push(part.value.replace(/^a+|a+$/g, ""))));
  return [...new Set(texts)].filter((text) => /^[ -~]{1,40}$/.test(text)).map((text) => textMark + text);
}

type Failure = Pick<Fault, "stage" | "check" | "fatal" | "derails" | "scenario">;

/** What any scenario has that uses its types at all. */
export const plainTrait = /^(present value|invocation|\w+ length >= 1)$/;

/** The traits that come from one value or message. */
export const valueTrait =
  /^(text .*|character \w+|float (NaN|-0|-?Infinity)|negative integer|integer bits >= \d+|\w+ length >= \d+|present value)$/s;

/**
 * Whether a shrunk case shows that its shape cannot be called at all: the call goes astray on the plainest values.
 * Such a shape fails in many ways, which depend on what happens to be in memory, and all are one finding.
 */
export function breaksShape({ api, scenarios: [scenario] }: Trial, fault: Failure): boolean {
  if (fault.check !== "value" || !(fault.fatal || fault.derails) || fault.scenario === undefined) return false;
  return scenario !== undefined && [...scenarioTraits(api, scenario)].every((trait) => plainTrait.test(trait));
}

/** The symptom under which a shrunk case is stored and named. */
export function lastingSymptom(shrunk: Trial, fault: Failure & Pick<Fault, "symptom">): string {
  return breaksShape(shrunk, fault) ? brokenShape : fault.symptom;
}

export const brokenShape = "the shape cannot be called";

/** The traits of a shrunk case that its fault needs. With `wholeShape`, its values are not among them. */
export function patternOf(trial: Trial, fault: Failure, wholeShape = fault.stage !== "inspect"): string[] {
  const { api, awkward } = trial;
  const scenario = wholeShape || fault.scenario === undefined ? undefined : trial.scenarios[0];
  const traits = [
    ...new Set([
      ...shapeTraits(api),
      ...(awkward ? [awkwardTrait(awkward)] : []),
      ...(scenario ? [...scenarioTraits(api, scenario), ...textTraitsOf(trial)] : []),
    ]),
  ];
  // Shrinking puts an i32 wherever any type will do. Only in a wrong value may it be the i32 itself that matters.
  const anyType = wholeShape || fault.check !== "value" || fault.fatal === true;
  return traits
    .filter((trait) => trait !== noParameters || (wholeShape && traits.length === 1))
    .filter((trait) => !(anyType && /\bi32\b/.test(trait) && !trait.startsWith("awkward")))
    .filter((trait, _, all) => !/^uses (param|result)$/.test(trait) || !all.some((other) => other.startsWith("has ")))
    .sort();
}

export function matches(pattern: readonly string[], traits: ReadonlySet<string>): boolean {
  return pattern.every((trait) => traits.has(trait));
}

/** Every signature has parameters or has none, so a pattern that says no more has no trigger to take out. */
export function isBare(pattern: readonly string[]): boolean {
  return pattern.every((trait) => trait === noParameters || trait === "uses param");
}
