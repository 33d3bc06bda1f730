import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type TestContext, expect, test } from "vitest";
import type { RunOptions } from "../../src/engine/options.js";
import { run } from "../../src/engine/run.js";
import type { Report } from "../../src/report/report.js";
import { projectPath } from "../../src/support/project-files.js";
import { quote } from "../../src/support/shell.js";

async function check(context: TestContext, options: Partial<RunOptions>): Promise<Report> {
  const out = await mkdtemp(join(tmpdir(), "bindcheck-dotnet-"));
  context.onTestFinished(() => rm(out, { recursive: true, force: true }));
  const idl = [projectPath("harness/test/cases/clean.yml")];
  const work = { idl, seed: 1, signatures: 0, values: 8, known: [], runner: "auto", jobs: 1, out } as const;
  const report = await run({ subjects: ["weaveffi"], languages: ["dotnet"], ...work, ...options });
  const [lane] = report.lanes;
  if (lane?.status === "not-run" && process.env["BINDCHECK_REQUIRE_LANES"] !== "1") context.skip(lane.reason);
  expect(report.errors).toEqual([]);
  expect(lane).toMatchObject({ status: "ran" });
  return report;
}

test("passes the reference interfaces", async (context) => {
  const names = (await readdir(projectPath("reference-idl"))).filter((name) => name.endsWith(".yml"));
  const report = await check(context, { idl: names.map((name) => projectPath("reference-idl", name)) });
  expect(report.findings).toEqual([]);
  expect(report.lanes[0]?.signatures).toBeGreaterThan(40);
});

test("is silent on the control", async (context) => {
  const report = await check(context, {});
  expect(report.findings).toEqual([]);
  expect(report.lanes[0]?.signatures).toBe(2);
});

test.for([
  {
    fault: "a wrong value",
    edit: String.raw`s/ReadInt32LittleEndian\(Take\(4\)\)/$& ^ 1/`,
    finding: { check: "value", title: expect.stringContaining("returned") as string },
  },
  {
    fault: "a leak",
    edit: String.raw`s/NativeMethods.RunFree\(run\);//`,
    finding: { check: "ownership", title: "Rust's memory is never freed" },
  },
  {
    fault: "a double free",
    edit: String.raw`s/NativeMethods.RunFree\(run\);/$& $&/`,
    finding: { check: "ownership", title: "a block is freed twice" },
  },
  {
    fault: "a leak of the C heap",
    edit: String.raw`s/NativeMethods.RunFree\(run\);/$& Marshal.AllocHGlobal(8);/`,
    finding: { check: "ownership", title: "memory of the C heap is never freed" },
  },
])("catches $fault", async ({ edit, finding }, context) => {
  const report = await check(context, { postGenerate: `perl -pi -e ${quote(edit)} Runtime.cs` });
  expect(report.findings).toMatchObject([finding]);
});
