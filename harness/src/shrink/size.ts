import { declaredFeatures } from "../model/features.js";
import type { Interface } from "../model/interface.js";
import { isNeutral } from "../model/neutral-names.js";
import { writtenTypes } from "../model/reach.js";
import { namesOf } from "../model/rewrite.js";
import { type Scenario, callsOf, valuesOf } from "../model/scenario.js";
import { valueSize } from "../model/size.js";
import type { Trial } from "../model/trial.js";
import { type Type, isArray, isSet, partsOf, reprOf, timeOf, wrapperOf } from "../model/type.js";
import type { Value } from "../model/value.js";
import { writtenTraits } from "./written-text.js";

/** What shrinking makes of an error's message. */
export const plainMessage = "failed";

/** What it makes of a default that is a string. */
export const plainDefault: Value = { kind: "string", value: "a" };

/** A default's text, if it has any that a literal might have to escape. */
export function defaultText(value: Value | undefined): string | undefined {
  return value?.kind === "string" && /[^\w ]/.test(value.value) ? value.value : undefined;
}

/** The plainest first. */
const order = [
  "i32",
  "string",
  "bytes",
  "u32",
  "i64",
  "u64",
  "u8",
  "i8",
  "u16",
  "i16",
  "bool",
  "f64",
  "f32",
  "list",
  "optional",
  "map",
  "iterator",
  "enum",
  "record",
  "object",
  "callback",
];

function typeSize(type: Type): number {
  if (wrapperOf(type) !== undefined) return 10 + typeSize(reprOf(type));
  const own = 10 + order.indexOf(type.kind) / 4 + count(type.pointerSized, timeOf(type), isSet(type));
  const length = isArray(type) ? 1 + Math.log2(type.length) / 20 : 0;
  return partsOf(type).reduce((sum, part) => sum + typeSize(part), own + length);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function count(...oddities: unknown[]): number {
  return oddities.filter(Boolean).length;
}

/** Doc comments and deprecations. */
export function textCount(api: Interface): number {
  let found = 0;
  JSON.stringify(api, (key, value: unknown) => {
    if ((key === "doc" || key === "deprecated") && value !== undefined) found++;
    return key === "default" || key === "type" ? undefined : value;
  });
  return found;
}

function shapeSize(api: Interface): number {
  const callables = [...api.signatures, ...api.callbacks.flatMap(({ methods }) => methods)];
  const oddness = (value: number, plain: number): number =>
    value === plain ? 0 : 1 + Math.log2(2 + Math.abs(value)) / 40;
  const names = namesOf(api);
  return sum([
    ...writtenTypes(api).map(typeSize),
    // A parameter is a little plainer than a result, so that a fault of both ends in one place.
    ...callables.map(({ returns, throws }) => 10 + (returns ? 0.1 : 0) + (throws ? 4 : 0)),
    ...callables.flatMap(({ params }) => params.map((param) => count(defaultText(param.default)))),
    ...api.records.flatMap(({ fields }) => fields.map((field) => count(field.default, defaultText(field.default)))),
    ...api.enums.flatMap(({ variants }) => variants.map(({ value }, at) => 4 + oddness(value, at))),
    ...api.errors.flatMap(({ codes }) =>
      codes.map(({ value, message }, at) => 4 + oddness(value, at + 1) + (message === plainMessage ? 0 : 1)),
    ),
    ...api.callbacks.flatMap(({ methods }) => methods.map((method) => count(method.async) / 4)),
    ...api.objects.map(({ align }) => Math.log2(align ?? 1) / 20),
    ...api.records.map(({ packed, generic, align }) => count(packed, generic, align, align && align !== 16) / 4),
    ...api.enums.map(({ tag, layout }) => count(tag, layout, tag && tag !== "u8") / 4),
    6 * (api.records.length + api.enums.length + api.errors.length + api.objects.length + api.callbacks.length),
    textCount(api) / 4,
    Math.log2(1 + writtenTraits(api).length) / 40,
    3 * declaredFeatures(api).length,
    Object.keys(api.options ?? {}).length,
    2 * new Set(names.filter(({ name }) => !isNeutral(name)).map(({ name }) => name)).size,
  ]);
}

function scenarioSize(scenario: Scenario): [steps: number, values: number] {
  const calls = callsOf(scenario);
  const invocations = calls.flatMap((call) => call.invocations);
  const flags = [...calls.flatMap(({ pace, take }) => [pace, take]), ...invocations.map((each) => each.otherThread)];
  const replies = [...calls, ...invocations].map(({ reply }) => reply);
  const messages = replies.map((reply) =>
    "message" in reply ? valueSize({ kind: "string", value: reply.message }) : 0,
  );
  const odd = flags.filter((flag) => flag !== undefined).length + (scenario.ending === "forget" ? 1 : 0);
  return [
    scenario.steps.length + calls.length + invocations.length + odd,
    sum([...valuesOf(scenario).map(valueSize), ...messages]),
  ];
}

/** Compared part by part: the interface, the steps, the values. */
export type Size = readonly [shape: number, steps: number, values: number];

const shapeSizes = new WeakMap<Interface, number>();

export function sizeOf({ api, scenarios }: Trial): Size {
  const shape = shapeSizes.get(api) ?? shapeSize(api);
  shapeSizes.set(api, shape);
  const sizes = scenarios.map(scenarioSize);
  return [shape, sum(sizes.map(([steps]) => steps)), sum(sizes.map(([, values]) => values))];
}

export function compareSizes(a: Size, b: Size): number {
  const differences = [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  return differences.find((difference) => Math.abs(difference) > 1e-9) ?? 0;
}
