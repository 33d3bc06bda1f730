import { expect, test } from "vitest";
import type { Interface } from "../../src/model/interface.js";
import { namesOf } from "../../src/model/rewrite.js";
import { verdictOf } from "../../src/report/verdict.js";
import type { Injected } from "../fake/injected.js";
import { fakeRun } from "../fake/run.js";

const has = (api: Interface, word: string, place: string) =>
  namesOf(api).some(({ name, position }) => name === word && position === place);
const breaks = (name: string, strikes: (api: Interface) => boolean): Injected => ({ name, stage: "compile", strikes });

test.each([1, 2])("seed %i: each everyday name that breaks a build is found, and no name beside it", async (seed) => {
  const { findings, errors } = await fakeRun(
    [
      breaks("local", (api) => has(api, "offset", "field")),
      breaks("runtime", (api) => has(api, "Reader", "type")),
      breaks("own type", (api) => has(api, "Widget", "type") && has(api, "widget", "field")),
    ],
    { seed },
  );
  expect(errors).toEqual([]);
  const blamed = findings.flatMap(({ names = [] }) => names);
  expect(blamed.sort()).toEqual(["Reader", "offset", "widget and Widget"]);
});

test("where no name fails, hundreds of them take a few builds", async () => {
  const { findings, builds } = await fakeRun([]);
  expect(findings).toEqual([]);
  expect(builds).toBeLessThan(25);
});

test("a short run says on its verdict line how much it left untried", async () => {
  expect(verdictOf(await fakeRun([], { signatures: 2 }))).toMatch(/^No new findings\. Left untried: \d+ of \d+ /);
});
