import { expect, test } from "vitest";
import { check, plant, referenceFiles } from "./support.js";

const lane = { subjects: ["uniffi"], languages: ["python"] };

test("runs the reference interfaces with no harness error", async (context) => {
  const { lanes } = await check(context, { ...lane, idl: referenceFiles });
  const features = lanes[0]?.coverage.features.map(({ feature }) => feature);
  expect(features).toEqual(expect.arrayContaining(["methods", "errors", "callback-errors", "async", "defaults"]));
});

test("is silent on the control", async (context) => {
  const { findings, lanes } = await check(context, lane);
  expect(findings).toEqual([]);
  expect(lanes).toMatchObject([{ signatures: 2 }]);
});

test.for([
  {
    fault: "a wrong value",
    edit: String.raw`s/return buf.read_i32\(\)/return buf.read_i32() ^ 1/`,
    finding: { check: "value", title: "a returned integer changes" },
  },
  {
    fault: "a missing free",
    edit: String.raw`s/return .*_rustbuffer_free, self\)/pass/`,
    finding: { check: "ownership", title: "Rust's memory is never freed" },
  },
  {
    fault: "a double free",
    edit: String.raw`s/return (.*_rustbuffer_free, self\))/$1; $1/`,
    finding: { check: "ownership", title: "a block is freed twice" },
  },
])("catches $fault", async ({ edit, finding }, context) => {
  const { findings } = await check(context, { ...lane, postGenerate: plant("probe.py", edit) });
  expect(findings).toMatchObject([finding]);
});
