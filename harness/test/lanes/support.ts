import { readdirSync } from "node:fs";
import { join } from "node:path";
import { dir } from "tmp-promise";
import { type TestContext, afterAll, expect } from "vitest";
import { SharedExecutor } from "../../planted/shared-executor.js";
import type { RunOptions } from "../../src/engine/options.js";
import { run } from "../../src/engine/run.js";
import type { Report } from "../../src/model/results/report.js";
import { openRunner } from "../../src/runners/open-runner.js";
import { projectPath } from "../../src/support/project-files.js";

export { substitute as plant } from "../../planted/planted-fault.js";

export const caseFile = (name: string) => projectPath("harness/test/cases", name);

export const referenceFiles = readdirSync(projectPath("reference-idl"))
  .filter((name) => name.endsWith(".yml"))
  .map((name) => projectPath("reference-idl", name));

export async function scratchFolder(context: TestContext): Promise<string> {
  const { path, cleanup } = await dir({ prefix: "bindcheck-test-", unsafeCleanup: true });
  context.onTestFinished(() => cleanup());
  return path;
}

/** Skips the test for this reason, unless lanes are required. */
export function skipMissing(context: TestContext, reason: string | undefined): void {
  if (process.env["BINDCHECK_REQUIRE_LANES"] !== "1") context.skip(reason);
}

/** Skips the test when a lane's toolchain is missing, unless lanes are required. */
export function requireLanes(context: TestContext, { lanes }: Pick<Report, "lanes">): void {
  const missing = lanes.find(({ status }) => status === "not-run");
  if (missing) skipMissing(context, missing.reason);
  expect(lanes.filter(({ status }) => status !== "ran")).toEqual([]);
}

/** Skips the test when the host has a lane's toolchain, and lacks a tool that one of the checks needs. */
export function requireTools(context: TestContext, { lanes }: Pick<Report, "lanes">, language: string): void {
  const lane = lanes.find((each) => each.language === language)!;
  const unchecked = lane.checks.find(({ ran }) => !ran);
  if (unchecked && lane.runner === "host") skipMissing(context, unchecked.reason);
}

/** A real run, on `clean.yml` unless the options say otherwise. It must have no harness error. */
export async function check(context: TestContext, options: Partial<RunOptions>): Promise<Report & { out: string }> {
  const out = join(await scratchFolder(context), "out");
  const report = await run({
    ...{ subjects: ["weaveffi"], checks: ["generate", "build", "value", "ownership"], idl: [caseFile("clean.yml")] },
    ...{ seed: 1, signatures: 0, values: 8, known: [], runner: "auto", jobs: 2, out },
    ...options,
  });
  expect(report.errors).toEqual([]);
  requireLanes(context, report);
  return { ...report, out };
}

/** One executor for all the tests of a file. */
export async function shareExecutor(): Promise<SharedExecutor> {
  const runner = await openRunner({ kind: "auto", notify: console.log });
  afterAll(() => runner.close());
  return new SharedExecutor(runner, 2, console.log);
}
