import { join } from "node:path";
import { dir } from "tmp-promise";
import { type TestContext, afterAll, describe, expect, test } from "vitest";
import { readReport } from "../../src/index.js";
import { bindcheck } from "../cli/in-process.js";
import { checkout, unsignedI16 } from "../gate/tinybind.js";
import { requireLanes } from "../lanes/support.js";
import { scratch } from "../report/samples.js";
import { declareTests } from "./dc2b6b4/program/lanes.js";
import { blame, check, compare, read } from "./dc2b6b4/program/program.js";
import { stored } from "./support.js";

const [sound, faulty] = [await checkout(), await checkout(unsignedI16)];
const ran = (context: TestContext, out: string) => requireLanes(context, readReport(out));

test("it reads a report, and tells bad input from other errors", async () => {
  expect(read(stored("report"))).toMatchObject({ exitCode: 1, lanes: [{ calls: 96 }, { calls: 96 }] });
  expect(await check("no-such-subject", scratch(), []).catch(blame)).toBe("user");
});

test("it runs its own subject", async (context) => {
  const [out, progress] = [scratch(), [] as string[]];
  const outcome = await check(faulty, out, progress);
  ran(context, out);
  expect(outcome).toMatchObject({ exitCode: 1, errors: [], findings: [{ check: "value", known: false }] });
  expect(outcome.summary).toContain("tinybind");
  expect(progress).toContainEqual(expect.stringContaining("python"));
  expect(read(out)).toEqual(outcome);
});

test("it gates its own subject", async (context) => {
  const out = scratch();
  const outcome = await compare(sound, faulty, out);
  ran(context, out);
  expect(outcome).toMatchObject({ exitCode: 1, errors: [], findings: [{ check: "value", known: false }] });
});

test("the command line takes its config file", async (context) => {
  const folder = scratch();
  const result = await bindcheck(folder, "--config", stored("program/bindcheck.config.ts"), "--subject", sound);
  expect(result.exitCode, result.output).not.toBe(2);
  ran(context, join(folder, "bindcheck-report"));
  expect(result).toMatchObject({ exitCode: 0 });
});

describe("its lanes as tests:", async () => {
  const { path, cleanup } = await dir({ prefix: "bindcheck-test-", unsafeCleanup: true });
  afterAll(() => cleanup());
  declareTests(sound, path);
});
