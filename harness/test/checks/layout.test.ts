import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { caseFile, check, plant, requireTools } from "../lanes/support.js";

const options = { checks: ["layout"], idl: [caseFile("layouts.yml")], shrink: false } as const;

test("layout is silent on a header and on ctypes", async (context) => {
  const { findings, lanes } = await check(context, { ...options, languages: ["c", "python"] });
  requireTools(context, { lanes }, "c");
  expect(findings).toEqual([]);
  for (const lane of lanes) expect(lane.checks).toContainEqual({ check: "layout", ran: true });
});

test("layout shows a header's wrong field beside Rust's, and asserts Rust's in the case", async (context) => {
  const postGenerate = plant("probe.h", "s/size_t payload_len;/uint32_t payload_len;/");
  const { findings, lanes, out } = await check(context, { ...options, languages: ["c"], postGenerate });
  requireTools(context, { lanes }, "c");
  expect(findings.map(({ title }) => title)).toEqual(["the header declares a field as u32 where the library has u64"]);
  expect(findings[0]!.detail).toMatch(/field 5 +at 32: u64 payload_len +at 32: u32 payload_len/);
  expect(await readFile(join(out, findings[0]!.case, "run/layout.cpp"), "utf8")).toContain("sizeof(Declared) == 8");
});
