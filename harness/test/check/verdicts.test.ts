import { expect, test } from "vitest";
import { runTwin } from "../../src/commands/check/twin-run.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Report } from "../../src/model/results/report.js";
import { exitCodeOf, verdictOf } from "../../src/report/verdict.js";
import { knowing } from "../fake/catalogue.js";
import { inject } from "../fake/faults.js";
import type { Injected } from "../fake/injected.js";
import { type FakeOptions, fakeRun } from "../fake/run.js";

const ping = "{ name: ping, return: bool }";
const taking = (name: string, type: string) => `{ name: ${name}, params: [{ name: amount, type: "${type}" }] }`;

function check(faults: readonly Injected[], functions: string[], more: FakeOptions = {}) {
  const api = parseInterface(`format: 1\nfunctions: [${functions.join(", ")}]`, "api.yml");
  return fakeRun(faults, {
    ...more,
    job: (options, selected) => runTwin({ whole: api, callables: [], notes: [] }, options, selected),
  });
}

const table = ({ declarations = [] }: Report) =>
  declarations.map(({ name, language, verdict }) => `${name} ${language} ${verdict}`);

test("a sound interface passes in every language", async () => {
  const report = await check([], [ping, taking("scale", "f32")], { languages: ["c", "python"] });
  expect(verdictOf(report)).toBe("2 declarations in 2 languages: 4 passed.");
  expect(exitCodeOf(report)).toBe(0);
});

test("a step that could not run is not taken for a declaration", async () => {
  const step = { step: "compile", language: "c", verdict: "not-checked", reason: "It needs Android." } as const;
  const report = { ...(await check([], [ping], { languages: ["c"] })), project: [step] };
  expect(verdictOf(report)).toMatch(/1 passed\. Incomplete: a step with the real project was not checked\.$/);
  expect(exitCodeOf(report)).toBe(3);
});

test("each function that one fault breaks fails under its own name, and only in that language", async () => {
  const faults = inject("nestedOptional").map((fault) => ({ ...fault, lanes: ["python"] }));
  const report = await check(faults, [taking("first", "i32??"), ping, taking("second", "string??")], {
    languages: ["c", "python"],
  });
  expect(table(report).filter((row) => !row.endsWith("passed"))).toEqual([
    "first python failed",
    "second python failed",
  ]);
  expect(report.declarations).toHaveLength(6);
  expect(exitCodeOf(report)).toBe(1);
});

test.each([
  ["floatParameter", "f32"],
  ["nestedOptional", "u8??"],
] as const)("the catalogued cause %s explains a failure, and does not excuse it", async (fault, type) => {
  const report = await check(inject(fault), [taking("scale", type), ping], await knowing(fault));
  expect(table(report)).toEqual(["scale python failed", "ping python passed"]);
  expect(report.causes).toMatchObject([{ id: `fake/${fault}`, findings: report.declarations![0]!.findings }]);
  expect(exitCodeOf(report)).toBe(1);
});

test("a function that has a cause's trigger, and works, passes", async () => {
  const report = await check([], [taking("scale", "u8??")], await knowing("nestedOptional"));
  expect(table(report)).toEqual(["scale python passed"]);
});

test("a function that the subject cannot express is not checked, and fails no other", async () => {
  const report = await check([], ["{ name: wait, async: true }", ping]);
  expect(table(report)).toEqual(["wait python not-checked", "ping python passed"]);
  expect(exitCodeOf(report)).toBe(3);
});

test("a language in which every function fails has been checked in full", async () => {
  const report = await check(inject("nestedOptional"), [taking("first", "i32??")]);
  expect(verdictOf(report)).toBe("1 declaration in 1 language: 0 passed, 1 failed.");
});
