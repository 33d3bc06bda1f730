import { expect, test } from "vitest";
import { substitute } from "../../planted/planted-fault.js";
import { wideLength } from "../../planted/platforms.js";
import { ownPlatform } from "../../src/model/platform.js";
import { laneName } from "../../src/model/results/report.js";
import { runCase } from "../engine/run-case.js";
import { caseFile, check } from "./support.js";

const both = { platforms: [ownPlatform, "i686"], idl: [caseFile("parts.yml")], shrink: false } as const;

test("C and Python are silent on a 32-bit platform", async (context) => {
  const checks = ["value", "ownership", "layout"] as const;
  const { findings, lanes } = await check(context, {
    ...both,
    platforms: ["i686"],
    languages: ["c", "python"],
    checks,
  });
  expect(findings).toEqual([]);
  for (const lane of lanes) {
    expect(lane).toMatchObject({ platform: "i686", signatures: 5, checks: checks.map(() => ({ ran: true })) });
    expect(lane.limits.join()).toContain("usize and isize have 32 bits");
  }
});

test("a pointer-sized field that is declared as 64 bits fails on the 32-bit platform alone", async (context) => {
  const postGenerate = `if [ "$BINDCHECK_LANG" = c ]; then ${wideLength.edits.c}; else ${wideLength.edits.python}; fi`;
  const report = await check(context, { ...both, languages: ["c", "python"], checks: ["layout"], postGenerate });
  expect(report.lanes.map(({ checks }) => checks)).toEqual(Array(4).fill([{ check: "layout", ran: true }]));
  expect(new Set(report.findings.map(laneName))).toEqual(
    new Set(["weaveffi 0.26.0 → c on i686", "weaveffi 0.26.0 → python on i686"]),
  );
  const { exitCode, output } = await runCase(report, "", "i686");
  expect(exitCode, output).toBe(1);
});

test("bindings that ask the kernel for the processor are told the platform's", async (context) => {
  // WeaveFFI's Python picks libffi's calling convention by that, for a callback that returns a string.
  const idl = [caseFile("callback-text.yml")];
  const report = await check(context, { ...both, idl, platforms: ["i686"], languages: ["python"], checks: ["value"] });
  expect(report).toMatchObject({ findings: [], errors: [], lanes: [{ signatures: 1 }] });
});

test("the C heap is watched on a 32-bit platform", async (context) => {
  const postGenerate = substitute("probe_buffer.h", String.raw`s/free\(w->ptr\);//`);
  const on = { ...both, idl: [caseFile("clean.yml")], platforms: ["i686"], values: 4 } as const;
  const { findings } = await check(context, { ...on, languages: ["c"], checks: ["ownership"], postGenerate });
  expect(new Set(findings.map(({ reproduction }) => reproduction.symptom))).toEqual(new Set(["leak of heap"]));
});
