import { expect, test } from "vitest";
import { withEveryLength } from "../../src/draw/lengths.js";
import { drawTrials } from "../../src/draw/trials.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { parseInterface } from "../../src/model/file/read.js";
import { drawScenarios } from "../../src/draw/scenarios.js";
import { lengthClassesIn, lengthClassesOf } from "../../src/model/lengths.js";
import type { Trial } from "../../src/model/trial.js";
import { full as capabilities } from "./capabilities.js";

const met = (trials: readonly Trial[]) =>
  new Set(trials.flatMap(({ api, scenarios }) => scenarios.flatMap((each) => [...lengthClassesIn(api, each)])));

test.each([1, 2, 3])("seed %i: each way that a list, a map or a string travels meets each class of length", (seed) => {
  const api = parseInterface(
    `format: 1
records: [{ name: Page, fields: [{ name: lines, type: "[string]" }] }]
functions: [{ name: count, params: [{ name: page, type: Page }, { name: tally, type: "{string:u8}" }], return: "[i32]" }]`,
    "api.yml",
  );
  const trial: Trial = { api, input: "rust", scenarios: drawScenarios({ api, capabilities, seed, values: 32 }) };
  expect(lengthClassesOf(api)).toContain("65,535 or longer: list of scalars as a result");
  expect(met(withEveryLength([trial]))).toEqual(new Set(lengthClassesOf(api)));
});

test("the scenarios that are added are valid, and none is taken away", () => {
  const trials = drawTrials({ capabilities, seed: 17, first: 0, count: 40, values: 4 });
  const longer = withEveryLength(trials);
  expect(met(longer).size).toBeGreaterThan(met(trials).size);
  for (const [at, trial] of longer.entries()) {
    expect(whyInvalid(trial)).toBeUndefined();
    expect(trials[at]!.scenarios.every((each) => trial.scenarios.includes(each))).toBe(true);
  }
});
