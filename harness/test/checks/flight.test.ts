import { expect, test } from "vitest";
import type { Predictions } from "../../src/checks/value/differences.js";
import { judgeValues } from "../../src/checks/value/judge.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Call } from "../../src/model/scenario.js";
import type { Value } from "../../src/model/value.js";
import { Script } from "../../src/protocol/script.js";
import { Traces } from "../../src/protocol/traces.js";

const api = parseInterface(
  "format: 1\nfunctions: [{ name: f, async: true, params: [{ name: a, type: i32 }, { name: b, type: i32 }], return: i32 }]",
  "test",
);
const integer = (value: number): Value => ({ kind: "integer", value: BigInt(value) });
const call = (a: number, b: number, result: number): Call => ({
  ...{ signature: 0, args: [integer(a), integer(b)], invocations: [] },
  reply: { kind: "return", value: integer(result) },
});
const negativeIsZero: Predictions = [
  ["known", (sent) => (sent.kind === "integer" && sent.value < 0 ? integer(0) : undefined)],
];

/** The lines are those under the steps of the two calls. */
function verdicts(calls: Call[], library: string[], consumer: string[], predictions: Predictions = []) {
  const section = new Script(true).add(api, { steps: [{ kind: "flight", calls }], ending: "release" });
  const steps = [...new Set(section.expectations.map(({ step }) => step))];
  const trace = (lines: string[]) => lines.map((line, at) => `${steps[at]} ${line}\n`).join("");
  const traces = new Traces(trace(consumer), trace(library));
  return judgeValues(section, { traces, language: "Test", errorMessages: true, predictions }).map(
    ({ symptom, predicted }) => predicted ?? symptom,
  );
}

test("a changed argument that makes Rust take one call for another is one fault", () => {
  const calls = [call(1, -1, 10), call(2, -2, 20)];
  const crossed = [
    ["args 2 0", "args 1 0"],
    ["ok 20", "ok 10"],
  ] as const;
  expect(verdicts(calls, [...crossed[0]], [...crossed[1]], negativeIsZero)).toEqual(["known"]);
  expect(verdicts(calls, [...crossed[0]], [...crossed[1]])).toEqual(["to-rust integer changes"]);
});

test("so is one that makes two calls alike", () => {
  const calls = [call(1, -1, 10), call(1, 0, 20)];
  expect(verdicts(calls, ["args 1 0", "args 1 0"], ["ok 20", "ok 10"], negativeIsZero)).toEqual(["known"]);
});

test("the known cause hides no other wrong argument or result", () => {
  const calls = [call(1, -1, 10), call(2, -2, 20)];
  const lines = (library: string[], consumer: string[]) => verdicts(calls, library, consumer, negativeIsZero).sort();
  expect(lines(["args 3 0", "args 1 0"], ["ok 20", "ok 10"])).toEqual(["known", "to-rust integer changes"]);
  expect(lines(["args 2 0", "args 1 0"], ["ok 20", "ok 20"])).toEqual(["from-rust integer changes", "known"]);
});

test("where every argument arrives, results that change places are a fault", () => {
  const calls = [call(1, 1, 10), call(2, 2, 20)];
  expect(verdicts(calls, ["args 1 1", "args 2 2"], ["ok 10", "ok 20"])).toEqual([]);
  expect(verdicts(calls, ["args 1 1", "args 2 2"], ["ok 20", "ok 10"])).toEqual(["from-rust integer changes"]);
});
