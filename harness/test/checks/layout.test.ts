import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listedIn } from "../../src/checks/layout/header/syntax-tree.js";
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

test("layout sees the fields of a C++ template that only declarations use", async (context) => {
  const work = { ...options, subjects: ["cbindgen"], languages: ["cpp"], idl: [caseFile("slices.yml")] } as const;
  const control = await check(context, work);
  requireTools(context, control, "cpp");
  expect(control).toMatchObject({ findings: [], errors: [] });
  const { findings } = await check(context, {
    ...work,
    postGenerate: plant("probe.hpp", "s/\\w+ len;/uint32_t len;/"),
  });
  expect(findings[0]!.title).toBe("the header declares a field as u32 where the library has u64");
});

test("gcc's listing gives the header's own functions, whatever they return", () => {
  const listing = [
    "/* compiled from: . */",
    "/* /usr/include/stdlib.h:4:NC */ extern void free (void *);",
    "/* generated/a.h:3:NC */ extern const char *a_name (int32_t, void (*) (int));",
    "/* generated/a.h:4:NC */ extern void (*a_handler (int)) (int);",
    "/* generated/a.h:5:OC */ extern struct A a_old (/* ??? */);",
    "/* generated/a.h:6:NF */ static int a_inline (int x); /* (x) int x; */",
  ].join("\n");
  expect(listedIn(listing, "generated/a.h").functions).toEqual(["a_name", "a_handler", "a_old"]);
});
