import { expect, test } from "vitest";
import { check, plant, referenceFiles } from "./support.js";

const languages = ["ruby"];
const edit = (substitution: string) => plant("lib/probe/runtime.rb", substitution);

test("finds only what the bindings do to an f32's NaN and to an empty message in the reference interfaces", async (context) => {
  const { findings, lanes } = await check(context, { languages, idl: referenceFiles, shrink: false });
  expect(findings.filter(({ detail }) => !/NaN \(bits 7fc00000\)|"Probe::Error"/.test(detail))).toEqual([]);
  expect(lanes[0]!.signatures).toBeGreaterThan(40);
});

test("is silent on the control", async (context) => {
  const { findings, lanes } = await check(context, { languages });
  expect(findings).toEqual([]);
  expect(lanes).toMatchObject([{ signatures: 2, calls: 16 }]);
});

test.for([
  {
    fault: "wrong value",
    postGenerate: edit(String.raw`s/unpack1\(PACK.fetch\(type\)\)/unpack1('s<')/`),
    finding: { check: "value", title: "a returned integer changes" },
  },
  {
    fault: "leak",
    postGenerate: edit(String.raw`s/Native.probe_run_free\(run\)/nil/`),
    finding: { check: "ownership", title: "Rust's memory is never freed" },
  },
  {
    fault: "double free",
    postGenerate: edit(String.raw`s/(Native.probe_run_free\(run\))/2.times { $1 }/`),
    finding: { check: "ownership", title: "a block is freed twice" },
  },
  {
    fault: "leak of the C heap",
    postGenerate: edit(String.raw`s/(run.memory = memory)/memory.autorelease = false; $1/`),
    finding: { check: "ownership", title: "memory of the C heap is never freed" },
  },
])("catches a planted $fault", async ({ postGenerate, finding }, context) => {
  const { findings } = await check(context, { languages, postGenerate, shrink: false });
  expect(findings).toMatchObject([finding]);
});
