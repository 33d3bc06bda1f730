import { expect, test } from "vitest";
import { caseFile, check, plant, referenceFiles } from "./support.js";

const languages = ["go"];

test("passes the reference interfaces", async (context) => {
  const { findings, lanes } = await check(context, { languages, idl: referenceFiles });
  expect(findings).toEqual([]);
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
    postGenerate: plant("codec.go", String.raw`s/return int32\((binary.*)\)/return int32(int16($1))/`),
    finding: { check: "value", title: "a returned integer changes" },
  },
  {
    fault: "leak",
    postGenerate: plant("runtime.go", String.raw`s/C.probe_run_free\(r\)//g`),
    finding: { check: "ownership", title: "Rust's memory is never freed" },
  },
  {
    fault: "double free",
    postGenerate: plant("runtime.go", String.raw`s/(C.probe_run_free\(r\))/$1; $1/g`),
    finding: { check: "ownership", title: "a block is freed twice" },
  },
])("catches a planted $fault", async ({ postGenerate, finding }, context) => {
  const { findings } = await check(context, { languages, postGenerate, shrink: false });
  expect(findings).toMatchObject([finding]);
});

test("finds that a parameter named _ is accepted and does not compile", async (context) => {
  const { findings } = await check(context, { languages, idl: [caseFile("underscore.yml")] });
  expect(findings).toMatchObject([{ check: "build", names: ["_"] }]);
});
