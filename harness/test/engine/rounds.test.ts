import fc from "fast-check";
import { expect, test } from "vitest";
import { Pace } from "../../src/engine/pace.js";
import { type Drawing, type Progress, drawnRounds, noProgress } from "../../src/engine/rounds.js";
import { fakeRun, interfaceFile } from "../fake/run.js";
import { fakeSubject } from "../fake/subject.js";
import { inject } from "../fake/faults.js";

const { capabilities } = fakeSubject().dialect;
const drawing: Drawing = { capabilities, options: [], seed: 1, signatures: 240, values: 0, done: noProgress };

test("with --for, a run ends within a tenth of its time, on a machine whose speed swings by half", () => {
  const costs = fc.record({
    seconds: fc.integer({ min: 600, max: 20_000 }),
    forRound: fc.integer({ min: 0, max: 12 }),
    forSignature: fc.double({ min: 0.05, max: 2, noNaN: true }),
    slowdowns: fc.infiniteStream(fc.double({ min: 1, max: 2, noNaN: true })),
  });
  const property = fc.property(costs, ({ seconds, forRound, forSignature, slowdowns }) => {
    let now = 0;
    const pace = new Pace(seconds, () => now);
    do now += (forRound + forSignature * pace.nextRound(250)) * slowdowns.next().value;
    while (!pace.isUp);
    expect(now / seconds).toBeLessThanOrEqual(1.1);
  });
  fc.assert(property, { seed: 15 });
});

test("a resumed run goes on with the signatures and names that were to come", () => {
  const all = [...drawnRounds({ ...drawing, signatures: 1300 }, [], 0)];
  expect(all.map(({ names }) => names.count)).toEqual([32, 0, 0, 0, 125, 6]);
  const later = [...drawnRounds({ ...drawing, signatures: 1300, done: all[2]!.progress! }, [], 0)];
  const drawn = (rounds: typeof all) => rounds.map(({ trials, names }) => ({ trials, names }));
  expect(drawn(later)).toEqual(drawn(all.slice(3)));
});

test("values beyond those that fit in memory are all called, and their signature counts once", async () => {
  const idl = interfaceFile("[{ name: add, params: [{ name: first, type: u8 }], return: u8 }]");
  const { lanes, findings, errors } = await fakeRun([], { idl, values: 45_000, checks: ["value"] });
  expect({ lanes, findings, errors }).toMatchObject({
    lanes: [{ signatures: 1, calls: 45_000 }],
    findings: [],
    errors: [],
  });
});

test("the first round is finished and shrunk whatever the time, and no other is begun", async () => {
  const followed: Progress[] = [];
  const hooks = { betweenRounds: async (_: unknown, progress: Progress) => void followed.push(progress) };
  const { findings, errors } = await fakeRun(inject("signedByte"), { forSeconds: 0, hooks });
  expect(errors).toEqual([]);
  expect(new Set(findings.map(({ reproduction }) => reproduction.unshrunk))).toEqual(new Set([undefined]));
  expect(followed).toEqual([]);
});
