import { expect, test } from "vitest";
import { check, plant, referenceFiles } from "./support.js";

const languages = ["kotlin"];

test("passes the reference interfaces", async (context) => {
  const { findings, lanes } = await check(context, { languages, idl: referenceFiles });
  expect(findings).toEqual([]);
  expect(lanes[0]!.signatures).toBeGreaterThan(40);
});

test("is silent on the control", async (context) => {
  expect(await check(context, { languages })).toMatchObject({ findings: [], lanes: [{ signatures: 2 }] });
});

test.for([
  [
    "a wrong value",
    "Buffers.kt",
    String.raw`s/val at = take\(4\)/$&; buf[at]++/`,
    "value",
    "a returned integer changes",
  ],
  ["a leak", "Abi.kt", String.raw`s/Lib.c.probe_run_free.*//`, "ownership", "Rust's memory is never freed"],
  ["a double free", "Abi.kt", String.raw`s/Lib.c.probe_run_free.*/$&; $&/`, "ownership", "a block is freed twice"],
  [
    "a leak of the C heap",
    "Abi.kt",
    String.raw`s/Lib.c.probe_run_free.*/$&; Native.malloc(8)/`,
    "ownership",
    "memory of the C heap is never freed",
  ],
] as const)("catches %s", async ([, file, substitution, found, title], context) => {
  const postGenerate = plant(`src/main/kotlin/probe/${file}`, substitution);
  const { findings } = await check(context, { languages, postGenerate, shrink: false });
  expect(findings).toMatchObject([{ check: found, title }]);
});
