import { expect, test } from "vitest";
import { check, plant } from "./support.js";

const lane = { subjects: ["uniffi"], languages: ["ruby"], shrink: false };

test("is silent on the control", async (context) => {
  const { findings, lanes } = await check(context, lane);
  expect(findings).toEqual([]);
  expect(lanes).toMatchObject([{ signatures: 2, calls: 16 }]);
});

test.for([
  {
    fault: "wrong value",
    edit: String.raw`s/unpack_from 4, 'l>'/unpack_from 4, 'l<'/g`,
    finding: { check: "value", title: "a returned integer changes" },
  },
  {
    fault: "leak",
    edit: String.raw`s/\n +def free\n/\ndef free; end\ndef unused_free\n/`,
    finding: { check: "ownership", title: "Rust's memory is never freed" },
  },
  {
    fault: "double free",
    edit: String.raw`s/\n +def free\n/\ndef free = 2.times { free_once }\ndef free_once\n/`,
    finding: { check: "ownership", title: "a block is freed twice" },
  },
])("catches a planted $fault", async ({ edit, finding }, context) => {
  const { findings } = await check(context, { ...lane, postGenerate: plant("probe.rb", edit) });
  expect(findings).toMatchObject([finding]);
});
