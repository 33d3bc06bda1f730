import { join } from "node:path";
import { type TestContext, expect, test } from "vitest";
import { gate } from "../../src/commands/gate/gate.js";
import type { RunOptions } from "../../src/engine/options.js";
import { run } from "../../src/engine/run.js";
import type { Report } from "../../src/model/results/report.js";
import { exitCodeOf } from "../../src/report/verdict.js";
import { caseFile, requireLanes, scratchFolder } from "../lanes/support.js";

// Nothing here rests on a measured time, so a finding about one is neither wanted nor refused.

async function optionsFor(context: TestContext, changes: Partial<RunOptions>): Promise<RunOptions> {
  return {
    ...{ subjects: ["weaveffi"], checks: ["performance"], idl: [caseFile("costs.yml")], seed: 1, signatures: 0 },
    ...{ values: 1, known: [], runner: "auto", jobs: 2, out: join(await scratchFolder(context), "out") },
    ...changes,
  };
}

function allocations({ lanes }: Report, language: string, name: string): number[] | undefined {
  const rows = lanes.find((lane) => lane.language === language)?.performance?.rows;
  return rows?.find((row) => row.name === name)?.points.map((point) => point.allocations);
}

test("bench counts the bindings' allocations, and none of its own", async (context) => {
  const report = await run(await optionsFor(context, { languages: ["c-static", "python"] }));
  requireLanes(context, report);
  expect(report.errors).toEqual([]);
  for (const language of ["c-static", "python"]) {
    expect(allocations(report, language, "add")).toEqual([0]);
    // WeaveFFI copies the bytes into a run of its own.
    expect(allocations(report, language, "fetch")).toEqual([1, 1, 1, 1, 1, 1]);
  }
});

test.for(["swift", "kotlin", "dart", "wasm"])("%s is timed", async (language, context) => {
  const report = await run(await optionsFor(context, { languages: [language] }));
  requireLanes(context, report);
  expect(report.errors).toEqual([]);
  expect(allocations(report, language, "add")).toEqual([0]);
});

test("a lane that cannot be timed is no pass", async (context) => {
  const report = await run(await optionsFor(context, { languages: ["c-windows"] }));
  requireLanes(context, report);
  expect(report.lanes[0]?.checks).toEqual([
    { check: "performance", ran: false, reason: expect.stringContaining("Wine") },
  ]);
  expect(exitCodeOf(report)).toBe(3);
});

test("a call that gives a wrong value has no time", async (context) => {
  const postGenerate = `printf '\\n_add = fn0\\ndef fn0(a, b): return _add(a, b) + 1\\n' >>probe/probe.py`;
  const report = await run(await optionsFor(context, { languages: ["python"], postGenerate }));
  requireLanes(context, report);
  expect(report.errors.map(({ message }) => message)).toEqual([expect.stringContaining("could not be timed")]);
  expect(allocations(report, "python", "add")).toBeUndefined();
});

test("the gate catches one more allocation", async (context) => {
  const postGenerate = `cat >>probe/probe.py <<'END'

import ctypes, os
_library, _add = ctypes.CDLL(os.environ["PROBE_LIBRARY"]), fn0
_library.probe_cancel_token_create.restype = ctypes.c_void_p
def fn0(a, b):
    _library.probe_cancel_token_destroy(ctypes.c_void_p(_library.probe_cancel_token_create()))
    return _add(a, b)
END`;
  const sides = { base: "weaveffi", head: "weaveffi", skip: true, accepted: [] };
  const report = await gate(sides, await optionsFor(context, { languages: ["python"], postGenerate }));
  requireLanes(context, report);
  const found = report.findings.filter(({ reproduction }) => reproduction.symptom === "allocates more than base");
  expect(found).toMatchObject([{ known: false, detail: expect.stringContaining("went from 0 to 1.") }]);
  expect(exitCodeOf(report)).toBe(1);
});
