import { expect, test } from "vitest";
import type { Interface } from "../../src/model/interface.js";
import { asKnown } from "../../src/model/results/known.js";
import type { Injected } from "../fake/injected.js";
import { type FakeOptions, fakeRun, interfaceFile } from "../fake/run.js";

const run = (faults: Injected[], options: FakeOptions) =>
  fakeRun(faults, { ...options, features: ["docs", "deprecation", "defaults"] });

const inDoc = (wanted: RegExp): Injected => ({
  name: String(wanted),
  stage: "compile",
  strikes: (api: Interface) => api.signatures.some(({ doc }) => doc !== undefined && wanted.test(doc)),
});

const documented = (...docs: string[]) =>
  interfaceFile(JSON.stringify(docs.map((doc, at) => ({ name: `fn${at}`, doc }))));

const path = "Reads C:\\users (the 世界 folder), if it's there.";
const glob = "Matches a/*/b.";
const harmless = ["Adds two numbers.", "Is it (really) there?\nYes, it's there."];

test("a doc comment that breaks a build costs no other function its check", async () => {
  const { findings, lanes } = await run([inDoc(/\\u/)], { idl: documented(path, ...harmless) });
  expect(findings.map(({ seen, reproduction }) => [seen, reproduction.patterns])).toEqual([
    [1, [["doc with character 5c", "docs"]]],
  ]);
  expect(lanes[0]).toMatchObject({ signatures: 2, leftOut: [{ signatures: 1 }] });
});

test("a baseline that accepts one such comment accepts its like, and no other", async () => {
  const faults = [inDoc(/\\u/), inDoc(/\*\//)];
  const known = (await run(faults, { idl: documented(path) })).findings.map(asKnown);
  const isKnown = async (doc: string) =>
    (await run(faults, { idl: documented(doc, ...harmless), known })).findings.map((each) => each.known);
  expect(await isKnown("Writes D:\\up.")).toEqual([true]);
  expect(await isKnown(glob)).toEqual([false]);
});

test("a fault of every doc comment is one finding, whatever they say", async () => {
  const { findings } = await run([inDoc(/^/)], { idl: documented(path, glob, harmless[1]!) });
  expect(findings.map(({ seen, reproduction }) => [seen, reproduction.patterns])).toEqual([[3, [["docs"]]]]);
});

test("so it is with a deprecation and a default", async () => {
  const strikes = (api: Interface) => JSON.stringify(api.signatures).includes("$");
  const text = (value: string) => ({ params: [{ name: "p0", type: "string", default: value }] });
  const functions = [{ deprecated: "Costs $5!" }, { deprecated: "Old!" }, text("$x!"), text("x!")];
  const { findings, lanes } = await run([{ name: "dollar", stage: "compile", strikes }], {
    idl: interfaceFile(JSON.stringify(functions.map((each, at) => ({ name: `fn${at}`, ...each })))),
    checks: ["generate", "build"],
  });
  const written = findings.flatMap(({ reproduction }) =>
    reproduction.patterns.flat().filter((each) => / with /.test(each)),
  );
  expect(written.sort()).toEqual(["default with character 24", "deprecated with character 24"]);
  expect(lanes[0]!.signatures).toBe(2);
});
