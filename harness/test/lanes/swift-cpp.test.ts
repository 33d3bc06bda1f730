import { describe, expect, test } from "vitest";
import { caseFile, check, plant, referenceFiles } from "./support.js";

/** In each lane's generated `file`, patterns for the expression that reads an i32 and the statement that frees. */
const lanes = [
  {
    subject: "weaveffi",
    language: "swift",
    file: "Sources/Probe/WeaveFFIRuntime.swift",
    reads: String.raw`load\(Int32.self, "i32"\)`,
    frees: String.raw`probe_run_free\(run\)`,
  },
  {
    subject: "weaveffi",
    language: "cpp",
    file: "probe.hpp",
    reads: String.raw`r.le<uint32_t>\("i32"\)`,
    frees: String.raw`probe_run_free\(value\)`,
  },
  {
    subject: "uniffi",
    language: "swift",
    file: "probe.swift",
    reads: String.raw`lift\(readInt\(&buf\)\)`,
    frees: String.raw`try! rustCall \{ ffi_probe_rustbuffer_free\(self, \$0\) \}`,
  },
];

describe.each(lanes)("$subject to $language", ({ subject, language, file, reads, frees }) => {
  const lane = { subjects: [subject], languages: [language] };

  test("runs the reference interfaces, and spells awkward labels", async (context) => {
    const idl = [...referenceFiles, caseFile("argument-labels.yml")];
    const report = await check(context, { ...lane, idl, shrink: false });
    expect(report.lanes[0]?.signatures).toBeGreaterThan(35);
  });

  test("is silent on the control", async (context) => {
    const report = await check(context, lane);
    expect(report.findings).toEqual([]);
    expect(report.lanes[0]?.signatures).toBe(2);
  });

  test.for([
    { fault: "a wrong value", edit: `s/${reads}/$& ^ 1/g`, check: "value", title: "a returned integer changes" },
    { fault: "a leak", edit: `s/${frees}//`, check: "ownership", title: "Rust's memory is never freed" },
    { fault: "a double free", edit: `s/${frees}/$&; $&/`, check: "ownership", title: "a block is freed twice" },
  ])("catches $fault", async ({ fault, edit, ...finding }, context) => {
    const report = await check(context, { ...lane, postGenerate: plant(file, edit), shrink: false });
    expect(report.findings).toMatchObject([finding]);
  });
});
