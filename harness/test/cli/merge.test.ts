import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withCauses } from "../../src/model/results/causes.js";
import type { Report } from "../../src/model/results/report.js";
import { readReport } from "../../src/report/read-report.js";
import { finding, lane, publish, put, report, scratch } from "../report/samples.js";
import { bindcheck } from "./in-process.js";

const shared = finding({ id: "shared", language: "all", seen: 2 });
const lanes = ["c", "go", "node"].map((language) => lane({ language }));
const first = report({ shard: { index: 1, count: 2, work: "w" }, lanes: [lanes[0]!, lanes[2]!], findings: [shared] });
const second = report({
  shard: { index: 2, count: 2, work: "w" },
  lanes: [lanes[1]!],
  findings: [{ ...shared, seen: 5, title: "later" }, finding({ language: "go" })],
});

async function withShards(changes: Partial<Report> = {}): Promise<string> {
  const folder = scratch();
  await publish(first, join(folder, "a"));
  await publish({ ...second, ...changes }, join(folder, "b"));
  return folder;
}

test("shards merge, in any order, into the report of a whole run with its cases", async () => {
  const folder = await withShards();
  expect((await bindcheck(folder, "merge", "b", "a/report.json", "--out", "all")).exitCode).toBe(1);
  const findings = [{ ...shared, seen: 5 }, finding({ language: "go" })];
  const time = { wallSeconds: 61, harnessCpuSeconds: 14 };
  expect(readReport(join(folder, "all"))).toEqual(withCauses(report({ lanes, findings, time })));
  expect(readFileSync(join(folder, "all/cases/shared/run.sh"), "utf8")).toContain(shared.title);
});

test("one id in two versions is two findings, each with its own case", async () => {
  const folder = await withShards({ findings: [{ ...shared, version: "0.25.0" }], incomplete: true });
  await bindcheck(folder, "merge", "a", "b", "--out", "all");
  expect(readReport(join(folder, "all"))).toMatchObject({
    findings: [{ case: "cases/shared" }, { case: "cases/shared-2" }],
    incomplete: true,
  });
});

test.each<[string, Partial<Report>, string]>([
  ["a", {}, "Missing shard 2/2"],
  ["a b a", {}, "both shard 1/2"],
  ["a b", { shard: { index: 2, count: 3, work: "w" } }, "of 2 and 3 shards"],
  ["a b", { shard: { index: 2, count: 2, work: "x" } }, "did different work"],
  ["a b", { shard: undefined }, "not the report of a shard"],
  ["a b", { lanes }, "ran the same lane"],
  ["a c", {}, "there is no such file"],
  ["a b --out a", {}, "is one of the shards"],
])("merge %s is refused: %#", async (line, changes, cause) => {
  const result = await bindcheck(await withShards(changes), "merge", ...line.split(" "));
  expect(result).toEqual({ exitCode: 2, output: expect.stringContaining(cause) });
});

test("a case outside its shard is not copied", async () => {
  const folder = await withShards();
  put(join(folder, "b/report.json"), JSON.stringify({ ...second, findings: [finding({ case: "../a" })] }));
  const result = await bindcheck(folder, "merge", "a", "b");
  expect(result).toEqual({ exitCode: 2, output: expect.stringContaining("does not hold the case folder") });
});
