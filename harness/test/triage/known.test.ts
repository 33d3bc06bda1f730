import { describe, expect, test } from "vitest";
import { type KnownFinding, asKnown } from "../../src/model/results/known.js";
import type { Report } from "../../src/model/results/report.js";
import { namesOf } from "../../src/model/rewrite.js";
import { matrixOf } from "../../src/report/matrix.js";
import { exitCodeOf, verdictOf } from "../../src/report/verdict.js";
import { catalogued, knowing } from "../fake/catalogue.js";
import { type FaultName, at, faults, inject } from "../fake/faults.js";
import type { Injected } from "../fake/injected.js";
import { fakeRun, interfaceFile } from "../fake/run.js";

const fresh = ({ findings }: Report) => findings.filter(({ known }) => !known);
const summary = ({ causes }: Report) => causes!.map(({ id, known, proof }) => (known ? `${id} by ${proof}` : "new"));
const setAside = ({ lanes }: Report) => lanes[0]!.leftOut.filter(({ why }) => why === "finding");

describe("a catalogued cause", () => {
  test.each(catalogued)("%s is known on another seed, and fixed where it is gone", async (name) => {
    const catalogue = await knowing(name);
    const report = await fakeRun(inject(name), { seed: 2, ...catalogue });
    expect(summary(report)).toEqual([`fake/${name} by ${[catalogue.causes[0]!.proof].flat()[0]!.kind}`]);
    expect(report.causes![0]).toMatchObject({ title: `The fault ${name}`, explanation: "It was injected." });
    expect(exitCodeOf(report)).toBe(0);
    const mended = await fakeRun([], catalogue);
    expect(mended).toMatchObject({ findings: [], fixed: [{ id: catalogue.known[0]!.id }] });
  });

  const cutEarly: Injected = {
    ...{ name: "cutEarly", stage: "value" },
    changes: (value, place) =>
      at(place, "from-rust", "string", "result") && value.kind === "string" && value.value.includes("\0")
        ? { ...value, value: "?" }
        : undefined,
  };
  const otherLeak: Injected = { name: "otherLeak", ...faults.returnedBytes };
  const everyOptional: Injected = {
    ...{ name: "everyOptional", stage: "compile" },
    strikes: ({ signatures }) => signatures.some(({ params }) => params.some(({ type }) => type.kind === "optional")),
  };
  const loadsNot: Injected = { ...faults.underscores, name: "loadsNot", stage: "load" };

  test.each([
    ["another wrong value where one is predicted", "cutAtNul", [cutEarly]],
    ["a second leak that the mend leaves", "returnedBytes", [...inject("returnedBytes"), otherLeak]],
    ["a leak where the mend no longer applies", "returnedBytes", [otherLeak]],
    ["a compiler's error that stays when the trigger is out", "nestedOptional", [everyOptional]],
    ["a failure of another stage, with the very trigger", "underscores", [loadsNot]],
  ] as const)("does not take in %s", async (_, name, injected) => {
    const report = await fakeRun(injected, await knowing(name));
    expect(summary(report).filter((each) => each === "new")).toEqual(["new"]);
    expect(report.errors).toEqual([]);
    expect(exitCodeOf(report)).toBe(1);
  });

  test("is not shown by a witness that fails as everything does", async () => {
    const report = await fakeRun(
      [{ name: "all", stage: "compile", strikes: () => true }],
      await knowing("underscores"),
    );
    expect(report).toMatchObject({ causes: [{ known: false }], fixed: [], errors: [] });
  });

  test("explains nothing in a lane where it has no witness", async () => {
    const report = await fakeRun(inject("cutAtNul"), { languages: ["c", "python"], ...(await knowing("cutAtNul")) });
    expect(report.findings.map(({ language, known }) => `${language} ${known}`).sort()).toEqual([
      "c false",
      "python true",
    ]);
  });

  test("is known under a user's own names, by its witness's id", async () => {
    const idl = interfaceFile(
      "[{ name: scale, params: [{ name: factor, type: f32 }, { name: label, type: string }] }]",
    );
    const catalogue = await knowing("floatParameter");
    const report = await fakeRun(inject("floatParameter"), { idl, ...catalogue });
    expect(report.findings).toMatchObject([{ id: catalogue.known[0]!.id, known: true }]);
  });
});

describe("what a known cause blocks", () => {
  test("is checked with its mend", async () => {
    const [sound, faulty] = [
      await fakeRun([]),
      await fakeRun(inject("floatParameter"), await knowing("floatParameter")),
    ];
    expect(faulty.lanes[0]).toMatchObject({ signatures: sound.lanes[0]!.signatures, calls: sound.lanes[0]!.calls });
    expect(faulty.lanes[0]!.mended).toBeGreaterThan(0);
    expect(setAside(faulty)).toEqual([]);
  });

  test("is counted on the verdict line where there is none", async () => {
    const report = await fakeRun(inject("nestedOptional"), await knowing("nestedOptional"));
    const [{ signatures: count }] = setAside(report) as [{ signatures: number }];
    expect(verdictOf(report)).toContain(
      `Not checked, because of findings: ${count} of ${report.lanes[0]!.signatures + count}`,
    );
  });

  test.each([
    ["floatParameter", "f32"],
    ["nestedOptional", '"i32??"'],
  ] as const)("hides no other fault of the same signature: %s", async (name, type) => {
    const idl = interfaceFile(`[{ name: fn0, params: [{ name: p0, type: ${type} }], return: i16 }]`);
    const report = await fakeRun(inject(name, "shortResult"), { idl, ...(await knowing(name)) });
    expect(report.findings.filter(({ known }) => known)).toHaveLength(1);
    expect(fresh(report)).toMatchObject([{ title: "a returned integer changes" }]);
  });

  test.each([true, false])("lays bare a second fault of its very trigger, with shrinking %s", async (shrink) => {
    const nudged: Injected = {
      ...{ name: "nudged", stage: "value" },
      changes: (value, place) =>
        at(place, "to-rust", "f32", "param") && value.kind === "float"
          ? { ...value, bits: value.bits ^ 1n }
          : undefined,
    };
    const idl = interfaceFile("[{ name: fn0, params: [{ name: p0, type: f32 }] }]");
    const report = await fakeRun([...inject("floatParameter"), nudged], {
      idl,
      shrink,
      ...(await knowing("floatParameter")),
    });
    expect(report.errors).toEqual([]);
    expect(new Set(summary(report))).toEqual(new Set(["new", "fake/floatParameter by mend"]));
  });

  test("is checked for leaks too, where it first failed as it is", async () => {
    const idl = interfaceFile("[{ name: fn0, params: [{ name: p0, type: f32 }], return: bytes }]");
    const report = await fakeRun(inject("floatParameter", "returnedBytes"), {
      idl,
      ...(await knowing("floatParameter")),
    });
    expect(fresh(report)).toMatchObject([{ severity: "leak" }]);
  });

  test("gives no tick, and no pass, when it is all that there is", async () => {
    const idl = interfaceFile('[{ name: fn0, params: [{ name: p0, type: "i32??" }] }]');
    const report = await fakeRun(inject("nestedOptional"), { idl, ...(await knowing("nestedOptional")) });
    expect(matrixOf(report).rows[0]!.cells.map(({ state }) => state)).toEqual([
      "unchecked",
      "known",
      "unchecked",
      "unchecked",
    ]);
    expect(exitCodeOf(report)).toBe(3);
    expect(exitCodeOf({ ...report, incomplete: false })).toBe(3);
  });
});

describe("a baseline", () => {
  const baselineOf = async (name: FaultName) => (await fakeRun(inject(name))).findings.map(asKnown);
  /** As the first release wrote it. */
  const older = ({ cause, severity, ...entry }: KnownFinding): KnownFinding => ({
    ...entry,
    reproduction: {
      ...entry.reproduction,
      patterns: entry.reproduction.patterns.map((pattern) => pattern.filter((trait) => !trait.startsWith("text "))),
    },
  });

  test.each(Object.keys(faults) as FaultName[])("accepts the run that it was written from: %s", async (name) => {
    const known = await baselineOf(name);
    const report = await fakeRun(inject(name), { known });
    expect({ fresh: fresh(report), errors: report.errors, fixed: report.fixed }).toEqual({
      fresh: [],
      errors: [],
      fixed: [],
    });
    expect(report.findings.map(({ id }) => id)).toEqual(known.map(({ id }) => id));
  });

  test("accepts a lane in which nothing builds, which is still no pass", async () => {
    const broken: Injected[] = [{ name: "all", stage: "compile", strikes: () => true }];
    const report = await fakeRun(broken, { known: (await fakeRun(broken)).findings.map(asKnown) });
    expect(fresh(report)).toEqual([]);
    expect(exitCodeOf(report)).toBe(3);
  });

  test("takes a number that is cut short for one fault, whatever its sign", async () => {
    const cut: Injected = {
      ...{ name: "cut", stage: "value" },
      changes: (value, place) =>
        at(place, "from-rust", "i32", "result") &&
        value.kind === "integer" &&
        BigInt.asIntN(16, value.value) !== value.value
          ? { ...value, value: BigInt.asIntN(16, value.value) }
          : undefined,
    };
    const options = { idl: interfaceFile("[{ name: fn0, return: i32 }]"), values: 32 };
    const { findings } = await fakeRun([cut], options);
    expect(findings).toHaveLength(1);
    expect(exitCodeOf(await fakeRun([cut], { ...options, seed: 2, known: findings.map(asKnown) }))).toBe(0);
  });

  test("does not take a wrong i64 for a wrong u8 of the same record", async () => {
    const records = "records: [{ name: Rec0, fields: [{ name: x0, type: u8 }, { name: x1, type: i64 }] }]";
    const idl = interfaceFile("[{ name: fn0, return: Rec0 }]", records);
    const known = (await fakeRun(inject("signedByte"), { idl, values: 16 })).findings.map(asKnown).map(older);
    expect(fresh(await fakeRun(inject("signedByte"), { idl, known, values: 16, seed: 2 }))).toEqual([]);
    const report = await fakeRun(inject("signedByte", "wideField"), { idl, known, values: 16 });
    expect(fresh(report)).toMatchObject([{ interface: expect.stringContaining("i64") }]);
  });

  test("does not take every lost key for one lost key, though both have one symptom and one interface", async () => {
    const losing = (name: string, test: (key: string) => boolean): Injected => ({
      ...{ name, stage: "value" },
      changes(value, { direction }) {
        if (direction !== "from-rust" || value.kind !== "map") return undefined;
        const entries = value.entries.filter(([key]) => key.kind !== "string" || !test(key.value));
        return entries.length < value.entries.length ? { kind: "map", entries } : undefined;
      },
    });
    const one = losing("one", (key) => key === "__proto__");
    const options = { idl: interfaceFile('[{ name: fn0, return: "{string:i32}" }]'), values: 64 };
    const known = (await fakeRun([one], options)).findings.map(asKnown).map(older);
    expect(known).toHaveLength(1);
    expect(fresh(await fakeRun([one], { ...options, known, seed: 2 }))).toEqual([]);
    const [found] = fresh(await fakeRun([losing("long", (key) => key.length > 1)], { ...options, known }));
    expect(found).toMatchObject({ interface: known[0]!.interface, id: expect.not.stringMatching(known[0]!.id) });
  });

  test("accepts its own names, and no other of their kind", async () => {
    const refusing = (word: string): Injected => ({
      ...{ name: word, stage: "compile" },
      strikes: (api) => namesOf(api).some(({ name }) => name === word),
    });
    const taking = (word: string) => interfaceFile(`[{ name: fn0, params: [{ name: ${word}, type: i32 }] }]`);
    const injected = [refusing("from"), refusing("class")];
    const known = (await fakeRun(injected, { idl: taking("from") })).findings.map(asKnown);
    expect(fresh(await fakeRun(injected, { idl: taking("from"), known }))).toEqual([]);
    expect(fresh(await fakeRun(injected, { idl: taking("class"), known }))).toMatchObject([{ names: ["class"] }]);
  });
});
