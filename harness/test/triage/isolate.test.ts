import fc from "fast-check";
import { expect, test } from "vitest";
import { type Batch, merged, pack } from "../../src/build/batch.js";
import { controlTrial } from "../../src/model/control.js";
import type { Fault } from "../../src/model/fault.js";
import { current } from "../../src/subjects/weaveffi/dialect.js";
import { bisect } from "../../src/triage/isolate.js";

const fault: Fault = { blame: "subject", check: "build", stage: "compile", symptom: "", title: "", detail: "" };
const named = (name: string) => ({ ...controlTrial, api: { ...controlTrial.api, signatures: [{ name, params: [] }] } });
const batchOf = (count: number) =>
  pack(
    Array.from({ length: count }, () => named("fn0")),
    current,
  )[0]!;

test("bisection finds exactly the members that fail together", async () => {
  const batch = batchOf(40);
  await fc.assert(
    fc.asyncProperty(fc.subarray([...batch], { minLength: 1, maxLength: 3 }), async (guilty) => {
      const probe = async (members: Batch) => (guilty.every((each) => members.includes(each)) ? fault : undefined);
      expect((await bisect(batch, fault, probe)).members).toEqual(guilty);
    }),
    { seed: 1 },
  );
});

test("trials that share a batch get names of their own", () => {
  expect(merged(batchOf(3).map(({ api }) => api)).signatures.map(({ name }) => name)).toEqual(["fn0", "fn1", "fn2"]);
});

test("trials whose names could collide never share a batch", () => {
  expect(pack(["a_b", "aB", "other"].map(named), current).map(({ length }) => length)).toEqual([2, 1]);
});

test("bisection tries each size of part once", async () => {
  const batch = batchOf(64);
  let tries = 0;
  const probe = async (members: Batch) => (tries++, members.includes(batch[63]!) ? fault : undefined);
  expect((await bisect(batch, fault, probe)).members).toEqual([batch[63]]);
  expect(tries).toBe(7);
});
