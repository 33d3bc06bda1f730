import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { exitCodeOf, readReport, summaryOf } from "../../src/index.js";
import { bindcheck } from "../cli/in-process.js";
import { put } from "../report/samples.js";
import { caseFinder, knownIn, rewrittenInterface } from "./internals.js";
import { type StoredFinding, copyOfStored, json, planted, report, stored } from "./support.js";

// `toMatchObject` throughout: all that was stored must be there, and a later release may add fields.
const baseline = json(stored("baseline.json"));
const byId = (findings: readonly StoredFinding[]) => Object.fromEntries(findings.map((one) => [one.id, one]));

describe("opens whole:", () => {
  test.each([
    ["report", 1],
    ["shard-1", 1],
    ["shard-2", 0],
  ])("%s", (name, exitCode) => {
    const before = json(stored(name, "report.json"));
    const read = readReport(stored(name));
    expect(read).toMatchObject(before);
    expect(exitCodeOf(read)).toBe(exitCode);
    for (const { id } of before.findings) expect(summaryOf(read)).toContain(id);
  });

  test.each(["baseline.json", "report/report.json"])("%s, for --known", (name) => {
    expect(byId(knownIn(stored(name)))).toMatchObject(byId(baseline.findings));
  });

  test.each(report.findings)("the case folder $case", (finding) => {
    const folder = stored("report", finding.case!);
    const { format, version, ...rest } = json<Record<string, unknown>>(folder, "finding.json");
    expect(caseFinder()(folder)).toMatchObject({ version, finding: rest });
  });

  test.each(["interface.yml", ...report.findings.map((one) => `report/${one.case}/interface.yml`)])(
    "%s",
    async (name) => {
      const before = parse(readFileSync(stored(name), "utf8"), { intAsBigInt: true });
      expect(parse(await rewrittenInterface(stored(name)), { intAsBigInt: true })).toMatchObject(before);
    },
  );
});

describe("baseline", () => {
  const succeeds = async (folder: string, line: string) =>
    expect(await bindcheck(folder, ...line.split(" "))).toMatchObject({ exitCode: 0 });

  test("write makes the released baseline from the released report", async () => {
    const folder = copyOfStored();
    await succeeds(folder, "baseline write new.json --out report");
    expect(byId(json(folder, "new.json").findings)).toMatchObject(byId(baseline.findings));
  });

  test.each(["write", "prune"])("%s keeps the entries that the report does not speak of", async (edit) => {
    const folder = copyOfStored();
    await succeeds(folder, `baseline ${edit} baseline.json --out shard-2`);
    const { findings } = json(folder, "baseline.json");
    expect(findings).toHaveLength(baseline.findings.length);
    expect(byId(findings)).toMatchObject(byId(baseline.findings));
  });
});

describe("merge", () => {
  test("makes the whole run's report and cases from the released shards", async () => {
    const folder = copyOfStored();
    expect(await bindcheck(folder, "merge", "shard-2", "shard-1", "--out", "all")).toMatchObject({ exitCode: 1 });
    const merged = readReport(join(folder, "all"));
    expect(merged).toMatchObject({ lanes: report.lanes, local: report.local, incomplete: false });
    const findings = ["shard-1", "shard-2"].flatMap((shard) => json(stored(shard, "report.json")).findings);
    expect(merged.findings).toHaveLength(report.findings.length);
    expect(byId(merged.findings)).toMatchObject(byId(findings));
    for (const one of merged.findings)
      expect(json(folder, "all", one.case, "finding.json")).toMatchObject({ id: one.id });
  });

  const { exitCodes } = json<{ exitCodes: Record<string, string> }>(stored("commands.json"));
  const changes: Record<string, object | undefined> = {
    "nothing new": { findings: [] },
    "new findings": { findings: [planted] },
    "bad usage or input": undefined,
    "no new finding, but something asked for could not be checked": { findings: [], incomplete: true },
  };
  test.each(Object.entries(exitCodes))("exits with %s for: %s", async (code, meaning) => {
    const folder = copyOfStored();
    const file = join(folder, "shard-1/report.json");
    if (changes[meaning]) put(file, JSON.stringify({ ...json(file), ...changes[meaning] }));
    else rmSync(file);
    expect(await bindcheck(folder, "merge", "shard-1", "shard-2")).toMatchObject({ exitCode: Number(code) });
  });
});

test("replay finds a case for each id of the released catalogue", () => {
  const lines = readFileSync(stored("catalogue-ids.txt"), "utf8").trim().split("\n");
  const entries = lines
    .map((line) => line.split(" "))
    .flatMap(([subject, ...ids]) => ids.map((id) => ({ subject, id })));
  expect(entries).toHaveLength(503);
  const find = caseFinder();
  const lost = entries.flatMap(({ subject, id }) => {
    try {
      const found = find(id).finding.subject;
      return found === subject ? [] : [`${id} is of ${found}, and was of ${subject}`];
    } catch (error) {
      return [`${id}: ${String(error)}`];
    }
  });
  expect(lost).toEqual([]);
});
