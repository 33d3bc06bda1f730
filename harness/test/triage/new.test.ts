import { expect, test } from "vitest";
import { type Place, placesOf } from "../../src/model/place.js";
import { asKnown } from "../../src/model/results/known.js";
import { partsOf } from "../../src/model/type.js";
import { exitCodeOf } from "../../src/report/verdict.js";
import { type FaultName, at, inject } from "../fake/faults.js";
import type { Injected } from "../fake/injected.js";
import { fakeRun, interfaceFile } from "../fake/run.js";

test("a sound subject passes, with work done", async () => {
  const report = await fakeRun([]);
  expect(report).toMatchObject({ findings: [], causes: [], errors: [], notes: [] });
  expect(report.lanes[0]!.calls).toBeGreaterThan(500);
  expect(exitCodeOf(report)).toBe(0);
});

test.each<[FaultName, string, string, string]>([
  ["boolInError", "all", "build", "type: bool"],
  ["floatInMap", "python", "build", ":f64}"],
  ["shortResult", "python", "wrong-value", "return: i16"],
  ["floatParameter", "python", "crash", "type: f32"],
  ["shortInOptional", "python", "wrong-value", 'return: "u16?"'],
  ["returnedBytes", "python", "leak", "return: bytes"],
])("%s is isolated and shrunk", async (name, language, severity, text) => {
  const { findings, errors } = await fakeRun(inject(name));
  expect(findings).toMatchObject([{ language, severity, known: false, interface: expect.stringContaining(text) }]);
  expect(findings[0]!.interface.match(/name: fn/g)).toHaveLength(1);
  expect(errors).toEqual([]);
});

test("a fault that comes and goes still shrinks to its plainest case", async () => {
  const steady = await fakeRun([{ ...inject("flickering")[0]!, skips: undefined }]);
  for (const seed of [1, 2, 3]) {
    const { findings } = await fakeRun(inject("flickering"), { seed });
    expect(findings.map(({ id }) => id)).toEqual(steady.findings.map(({ id }) => id));
  }
});

test("two signatures that fail only together give one finding, with both", async () => {
  const returning = (kind: string) => (api: Parameters<typeof placesOf>[0]) =>
    placesOf(api).some((place) => at(place, "from-rust", kind, "result"));
  const idl = interfaceFile("[{ name: fn0, return: u8 }, { name: fn1, return: i32 }, { name: fn2, return: f64 }]");
  const report = await fakeRun(
    [{ name: "pair", stage: "compile", strikes: returning("u8"), beside: returning("f64") }],
    { idl },
  );
  expect(report.findings).toMatchObject([{ interface: expect.stringMatching(/return: u8.*return: f64/s) }]);
  expect(report.lanes[0]!.signatures).toBe(1);
});

test("a fault of every integer costs one search, and not one for each type", async () => {
  const [narrow, wide] = [await fakeRun(inject("shortResult")), await fakeRun(inject("everyInteger"))];
  expect(wide.findings).toHaveLength(1);
  expect(wide.findings[0]!.seen).toBeGreaterThan(30);
  expect(wide.builds).toBeLessThan(2 * narrow.builds);
});

test("one exception from many shapes is one cause, at the cost of a few searches", async () => {
  // As when the reader of buffers is broken: only lists and optionals of numbers do without it.
  const isBuffered = ({ type, slots }: Place) =>
    slots[0] === "error-field" ||
    /^(map|record)$/.test(type.kind) ||
    partsOf(type).some(({ kind }) => !/^[iuf]\d/.test(kind));
  const reader: Injected = {
    name: "reader",
    stage: "throw",
    strikes: (_, place) => place.direction === "from-rust" && isBuffered(place),
  };
  const report = await fakeRun([reader]);
  expect(report.causes).toHaveLength(1);
  expect(report.findings.length).toBeLessThanOrEqual(4);
  expect(
    (await fakeRun([reader], { known: report.findings.map(asKnown) })).findings.filter(({ known }) => !known),
  ).toEqual([]);
});

test("ownership has no tick where every call went astray", async () => {
  const { lanes } = await fakeRun(inject("floatParameter"), {
    idl: interfaceFile("[{ name: fn0, params: [{ name: p0, type: f32 }] }]"),
  });
  expect(lanes[0]!.checks).toContainEqual({ check: "ownership", ran: false, reason: "Every call went astray." });
});

test("without shrinking, one signature that does not build is one finding", async () => {
  const idl = interfaceFile('[{ name: fn0, params: [{ name: p0, type: "i32??" }], return: u8 }]');
  expect((await fakeRun(inject("nestedOptional"), { idl, shrink: false })).findings).toHaveLength(1);
});

test("two faults with one symptom are two causes", async () => {
  expect((await fakeRun(inject("shortResult", "wideField"))).causes).toHaveLength(2);
  expect((await fakeRun(inject("returnedBytes", "passedMap"))).causes).toHaveLength(2);
});

test("lanes that share a fault share its cause, in one run or in two", async () => {
  const injected = [...inject("cutAtNul"), { ...inject("paddedItems")[0]!, lanes: ["c"] }];
  const { causes, findings } = await fakeRun(injected, { languages: ["c", "python"] });
  const lanesOf = (id: string) => findings.flatMap(({ cause, language }) => (cause === id ? [language] : [])).sort();
  expect(causes!.map(({ id }) => lanesOf(id).join()).sort()).toEqual(["c", "c,python"]);
  expect(lanesOf((await fakeRun(injected)).causes![0]!.id)).toEqual(["c", "python"]);
});
