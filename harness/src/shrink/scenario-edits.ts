import {
  type Call,
  type Invocation,
  type Reply,
  type Scenario,
  type Step,
  mapCalls,
  mapScenarioValues,
  valuesOf,
} from "../model/scenario.js";
import { type Value, childrenOf, floatValue, withChildren } from "../model/value.js";

export type ScenarioEdit = (scenario: Scenario) => Scenario;

const lengths = [0, 1, 2, 3, 255, 256, 257, 65535, 65536];
const triedItems = 8;

/** Shorter sequences: prefixes, the second half, single items, and all but one. */
function shorter<T>(items: readonly T[]): T[][] {
  const half = Math.floor(items.length / 2);
  const first = items.slice(0, triedItems);
  return [
    ...[...lengths, half].filter((length) => length < items.length).map((length) => items.slice(0, length)),
    ...(items.length > 1 ? [items.slice(half), ...first.map((item) => [item])] : []),
    ...(items.length <= triedItems ? first.map((_, at) => items.toSpliced(at, 1)) : []),
  ];
}

function simplerTexts(text: string): string[] {
  const characters = [...text];
  const unusual = [...new Set(characters)].filter((character) => character !== "a").slice(0, triedItems);
  return [
    "a",
    ...shorter(characters).map((kept) => kept.join("")),
    "a".repeat(Buffer.byteLength(text)),
    ...unusual.flatMap((character) => [character, text.replaceAll(character, "a")]),
  ];
}

const plainIntegers = [
  0n,
  1n,
  2n,
  -1n,
  ...[7n, 8n, 15n, 16n, 31n, 32n, 53n, 63n].flatMap((bit) => [1n << bit, (1n << bit) + 1n]),
];

function simplerValues(value: Value): Value[] {
  const children = childrenOf(value);
  const inside = children
    .slice(0, "fields" in value ? undefined : triedItems)
    .flatMap((child, at) => simplerValues(child).map((now) => withChildren(value, children.with(at, now))));
  switch (value.kind) {
    case "integer":
      return plainIntegers.map((plain) => ({ kind: "integer", value: plain }));
    case "float":
      return [0, 1, 2, -0, Infinity, NaN].map((number) => floatValue(value.width, number));
    case "bool":
      return [{ kind: "bool", value: false }];
    case "string":
      return simplerTexts(value.value).map((text) => ({ kind: "string", value: text }));
    case "bytes":
      return [[0], ...shorter([...value.value]), Array.from(value.value, () => 0)].map((bytes) => ({
        kind: "bytes",
        value: Uint8Array.from(bytes),
      }));
    case "some":
      return [{ kind: "none" }, ...inside];
    case "list":
      return [
        ...shorter(value.items).map((items): Value => ({ kind: "list", items })),
        ...(children.length > triedItems ? [] : inside),
      ];
    case "map":
      return [
        ...shorter(value.entries).map((entries): Value => ({ kind: "map", entries })),
        ...(value.entries.length > triedItems ? [] : inside),
      ];
    default:
      return inside;
  }
}

function valueEdits(scenario: Scenario): ScenarioEdit[] {
  return [...new Set(valuesOf(scenario))].flatMap((old) =>
    simplerValues(old).map(
      (now) => (current: Scenario) => mapScenarioValues(current, (value) => (value === old ? now : value)),
    ),
  );
}

function messageEdits(scenario: Scenario): ScenarioEdit[] {
  const onReplies = (current: Scenario, change: (reply: Reply) => Reply): Scenario =>
    mapCalls(current, (call) => ({
      ...call,
      reply: change(call.reply),
      invocations: call.invocations.map((each) => ({ ...each, reply: change(each.reply) })),
    }));
  const messages = new Set<string>();
  onReplies(scenario, (reply) => {
    if ("message" in reply) messages.add(reply.message);
    return reply;
  });
  return [...messages].flatMap((old) =>
    simplerTexts(old).map(
      (message) => (current: Scenario) =>
        onReplies(current, (reply) => ("message" in reply && reply.message === old ? { ...reply, message } : reply)),
    ),
  );
}

export function stepEdits({ steps }: Scenario): ScenarioEdit[] {
  const onCalls =
    (change: (call: Call) => Call): ScenarioEdit =>
    (scenario) =>
      mapCalls(scenario, change);
  const onInvocations = (change: (all: readonly Invocation[]) => Invocation[]): ScenarioEdit =>
    onCalls((call) => ({ ...call, invocations: change(call.invocations) }));
  const flights = steps.flatMap((step, at) =>
    (step.kind === "flight" ? shorter(step.calls).filter((calls) => calls.length > 0) : []).map((calls) => {
      const only: Step = calls[0] && calls.length === 1 ? { kind: "call", call: calls[0] } : { kind: "flight", calls };
      return steps.with(at, only);
    }),
  );
  return [
    ...[...shorter(steps), ...flights].map(
      (kept) => (scenario: Scenario) => (scenario.steps === steps ? { ...scenario, steps: kept } : scenario),
    ),
    (scenario) => ({ ...scenario, ending: "release" }),
    onCalls(({ pace, ...call }) => call),
    onCalls(({ take, ...call }) => call),
    onInvocations(() => []),
    ...[0, 1, 2, 3].flatMap((at) => [
      onInvocations((all) => all.slice(at, at + 1)),
      onInvocations((all) => all.toSpliced(at, 1)),
    ]),
    onInvocations((all) => all.map(({ reenter, ...each }) => each)),
    onInvocations((all) => all.map(({ otherThread, ...each }) => each)),
  ];
}

/** Not every edit gives a smaller or a valid scenario. */
export function scenarioEdits(scenario: Scenario): ScenarioEdit[] {
  return [...stepEdits(scenario), ...valueEdits(scenario), ...messageEdits(scenario)];
}
