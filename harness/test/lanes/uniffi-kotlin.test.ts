import { expect, test } from "vitest";
import { check, plant, referenceFiles } from "./support.js";

const lane = { subjects: ["uniffi"], languages: ["kotlin"] };

test("runs the reference interfaces with no harness error", async (context) => {
  const { lanes } = await check(context, { ...lane, idl: referenceFiles, shrink: false });
  expect(lanes[0]!.signatures).toBeGreaterThan(30);
});

test("is silent on the control", async (context) => {
  expect(await check(context, lane)).toMatchObject({ findings: [], lanes: [{ signatures: 2 }] });
});

const free = String.raw`(finally \{\s+)(RustBuffer.free\(rbuf\))`;

test.for([
  ["a wrong value", String.raw`s/return buf.getInt\(\)/$& xor 1/`, "value", "a returned integer changes"],
  ["a leak", `s/${free}/$1/`, "ownership", "Rust's memory is never freed"],
  ["a double free", `s/${free}/$1$2; $2/`, "ownership", "a block is freed twice"],
] as const)("catches %s", async ([, substitution, found, title], context) => {
  const postGenerate = plant("uniffi/probe/probe.kt", substitution);
  const { findings } = await check(context, { ...lane, postGenerate, shrink: false });
  expect(findings).toMatchObject([{ check: found, title }]);
});
