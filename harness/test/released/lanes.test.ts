import { cpSync } from "node:fs";
import { join } from "node:path";
import { type TestContext, expect, test } from "vitest";
import { readReport } from "../../src/index.js";
import { bindcheck } from "../cli/in-process.js";
import { requireLanes } from "../lanes/support.js";
import { copyOfStored, json, planted, report } from "./support.js";

const plant = ["--post-generate", report.local.postGenerate];
const catalogued = report.findings.filter(({ known }) => known).map(({ id }) => id);

/** A real run, whose report goes to `now`. It must have no harness error. */
async function real(context: TestContext, folder: string, ...args: string[]) {
  const { exitCode, output } = await bindcheck(folder, ...args, "--jobs", "2", "--out", "now");
  expect(exitCode, output).not.toBe(2);
  const written = readReport(join(folder, "now"));
  requireLanes(context, written);
  expect(written.errors).toEqual([]);
  return { exitCode, ...written };
}

const releasedRun = ["run", "--idl", "api.yml", "--checks", "generate,build,value", ...plant];

test("the released baseline accepts the faults of its run, catalogued or not", async (context) => {
  const result = await real(context, copyOfStored(), ...releasedRun, "--lang=python,node", "--known=baseline.json");
  expect(result).toMatchObject({ exitCode: 0, findings: report.findings.map(() => ({ known: true })) });
});

test.for([
  ["report/report.json", 0],
  ["shard-2/report.json", 1],
] as const)("with --known %s, the planted fault gives exit code %i", async ([known, exitCode], context) => {
  const result = await real(context, copyOfStored(), ...releasedRun, "--lang=python", "--known", known);
  expect(result).toMatchObject({ exitCode, findings: [{ known: exitCode === 0 }] });
});

test("a released case folder, away from its report, still fails", async (context) => {
  const folder = copyOfStored();
  cpSync(join(folder, "report", planted.case!), join(folder, "case"), { recursive: true });
  const result = await real(context, folder, "replay", "./case", ...plant);
  expect(result).toMatchObject({ exitCode: 1, findings: [{ check: "value", language: "python" }] });
});

test("an entry of the released baseline passes without its plant, and is then pruned", async (context) => {
  const folder = copyOfStored();
  const result = await real(context, folder, "replay", planted.id, "--known", "baseline.json");
  expect(result).toMatchObject({ exitCode: 0, findings: [], fixed: [{ id: planted.id }] });
  expect(await bindcheck(folder, "baseline", "prune", "baseline.json", "--out", "now")).toMatchObject({ exitCode: 0 });
  const left = json(folder, "baseline.json").findings.map(({ id }) => id);
  expect(left.toSorted()).toEqual(catalogued.toSorted());
});

test("an id of the released catalogue still fails", async (context) => {
  const result = await real(context, copyOfStored(), "replay", catalogued[0]!);
  expect(result).toMatchObject({ exitCode: 1, findings: [{ check: "value", language: "node" }] });
});
