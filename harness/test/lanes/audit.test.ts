import { expect, test } from "vitest";
import type { Report } from "../../src/model/results/report.js";
import { reportSchema } from "../../src/model/results/schema.js";
import { htmlReport } from "../../src/report/html/page.js";
import { loadCatalogue } from "../../src/report/known.js";
import { markdownReport } from "../../src/report/markdown.js";
import { terminalSummary } from "../../src/report/terminal/summary.js";
import { caseFile, check, plant } from "./support.js";

const misuse = { checks: ["safety"], idl: [caseFile("misuse.yml")], shrink: false } as const;

function verdicts({ lanes }: Report, language: string): Record<string, string> {
  const cells = lanes.find((lane) => lane.language === language)?.audit?.cells ?? [];
  return Object.fromEntries(cells.map(({ pattern, verdict }) => [pattern, verdict]));
}

test("an audit is silent on sound bindings, and says what it did not try", async (context) => {
  const report = await check(context, { ...misuse, languages: ["c", "python"] });
  expect(report.findings).toEqual([]);
  const untried = Object.entries(verdicts(report, "python")).filter(([, verdict]) => verdict !== "pass");
  expect(Object.fromEntries(untried)).toEqual({
    ...{ "passed container": "not-tried", "returned container": "not-tried", "list of objects": "not-tried" },
    ...{ error: "not-tried", "callback result": "not-tried" },
    ...{ "async call": "not-tried", "cancelled call": "not-tried", "cancel races completion": "not-tried" },
    ...{ "exit with calls in flight": "not-tried", "any other call": "not-tried" },
  });
  expect(verdicts(report, "c")).toMatchObject({ "returned string": "pass", "use after close": "not-tried" });
  expect(reportSchema.safeParse(report).error).toBeUndefined();
  for (const text of [
    terminalSummary(report, { out: "out", color: false }),
    markdownReport(report),
    htmlReport(report),
  ]) {
    expect(text).toMatch(/use after close[^\n]*–[^\n]*[✓~] \d+/);
    expect(text).toContain("c: collection during a call. The language has no collector.");
  }
});

test("a finding marks its own cell of the table", async (context) => {
  const postGenerate = plant("probe/probe.py", "s/if lo <= v <= hi:/if True:/");
  const report = await check(context, { ...misuse, languages: ["python"], postGenerate });
  expect(report.findings.map(({ reproduction }) => reproduction.symptom)).toEqual([
    "integer out of range: another value",
  ]);
  expect(verdicts(report, "python")).toMatchObject({ "integer out of range": "fault", "passed string": "pass" });
});

test("closing from a callback in BoltFFI's Java is a known cause, and still fails its cell", async (context) => {
  const own = { subjects: ["boltffi"], languages: ["java"], known: loadCatalogue(), values: 4 };
  const report = await check(context, { ...misuse, ...own, idl: [caseFile("every-pattern.yml")] });
  expect(report.causes).toMatchObject([{ id: "boltffi/boltffi-close-during-call", known: true, severity: "memory" }]);
  expect(verdicts(report, "java")).toMatchObject({ "closing from a callback": "fault", "use after close": "pass" });
});
