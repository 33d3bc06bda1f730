import { expect, test } from "vitest";
import { clippedRoundError, errorAndEnd } from "../../src/build/diagnostics.js";
import { errorPattern } from "../../src/build/failing-step.js";
import { sum } from "../../src/engine/resume/sum.js";
import { withCauses } from "../../src/model/results/causes.js";
import type { AuditCell, Report } from "../../src/model/results/report.js";
import { auditCellText } from "../../src/report/audit-table.js";
import { htmlReport } from "../../src/report/html/page.js";
import { junitReport } from "../../src/report/junit.js";
import { markdownReport } from "../../src/report/markdown.js";
import { matrixOf } from "../../src/report/matrix.js";
import { sarifReport } from "../../src/report/sarif.js";
import { terminalSummary } from "../../src/report/terminal/summary.js";
import { finding, lane, report } from "./samples.js";

const terminal = (content: Report) => terminalSummary(content, { out: "out", color: false });
const sarif = (content: Report) => JSON.stringify(sarifReport(content));

const named = finding({ id: "a1", cause: "w/name", severity: "build", check: "build", title: "a syntax error" });
const freed = finding({ id: "b1", cause: "w/freed", severity: "memory", title: "a string changes" });
const alsoFreed = finding({ ...freed, id: "b2", language: "python", title: "a callback fails" });
const titled = (content: Report) =>
  withCauses({
    ...content,
    causes: [{ id: "w/freed", title: "A string is freed early", severity: "memory", known: false, findings: [] }],
  });

test.each([terminal, markdownReport, htmlReport, sarif])(
  "the gravest cause leads, under its own title: %#",
  (render) => {
    const text = render(titled(report({ findings: [named, freed, alsoFreed] })));
    const places = ["A string is freed early", "a syntax error"].map((title) => text.indexOf(title));
    expect(places[0]).toBeGreaterThan(0);
    expect(places[0]).toBeLessThan(places[1]!);
    expect(text).toContain("a callback fails");
  },
);

test("JUnit has that title too", () => {
  expect(junitReport(titled(report({ findings: [freed] })))).toContain('message="A string is freed early"');
});

test.each([terminal, markdownReport, htmlReport])("a cause that is fixed in one lane only says so: %#", (render) => {
  expect(render(titled(report({ findings: [{ ...freed, known: true }], fixed: [alsoFreed] })))).toMatch(
    /Only in part.*python/,
  );
  expect(render(titled(report({ fixed: [alsoFreed] })))).not.toContain("Only in part");
});

test("the terminal names what was left out of the user's own interface, and only counts the rest", () => {
  const lanes = [
    lane({ leftOut: [{ why: "unsupported", reason: "It has no maps.", signatures: 2, declarations: ["tally"] }] }),
  ];
  const origin = { date: "2026-01-01T00:00:00.000Z", bindcheck: "0.1.0" };
  expect(terminal(report({ lanes, origin: { ...origin, idl: ["api.yml"] } }))).toContain("tally");
  expect(terminal(report({ lanes, origin }))).toMatch(/Left out\n {2}2 signatures of bindcheck's own.*\n\n/);
});

test("a replay says what it ran, and whether that still fails", () => {
  const replayed = report({ replay: true, replayed: "b1", lanes: [lane({ signatures: 1, calls: 1 })] });
  const text = terminal({ ...replayed, findings: [{ ...freed, known: true }] });
  expect(text).toContain("It still fails.\n1 call of case b1 ran on weaveffi 0.26.0 → node");
  expect(text).not.toMatch(/No new findings|0 calls/);
  expect(terminal({ ...replayed, findings: [named] })).toContain("It fails, and not as it did.");
});

const cell = (changes: Partial<AuditCell>): AuditCell => ({
  pattern: "callback",
  tried: 5,
  clean: 5,
  verdict: "pass",
  findings: [],
  ...changes,
});
const audited = (changes: Partial<AuditCell>) =>
  lane({ checks: [{ check: "safety", ran: true }], audit: { watchers: [], cells: [cell(changes)] } });

test("a cell with few tries has no tick", () => {
  expect([cell({}), cell({ tried: 30, clean: 30 })].map(auditCellText)).toEqual(["~ 5", "✓ 30"]);
});

test("safety has no tick while another check's finding fails a cell", () => {
  const content = report({ lanes: [audited({ verdict: "fault", findings: ["b1"] })], findings: [freed] });
  expect(matrixOf(content).rows[0]!.cells.find(({ check }) => check === "safety")!.state).toBe("new");
  expect(terminal(titled(content))).toContain("node: callback. A string is freed early");
});

test("a resumed audit keeps the faults and tries of its earlier rounds", () => {
  const [earlier, later] = [{ verdict: "fault" as const, findings: ["b1"] }, {}].map((each) =>
    report({ lanes: [audited(each)] }),
  );
  expect(sum(earlier!, later!, true).lanes[0]!.audit!.cells).toMatchObject([
    { verdict: "fault", tried: 10, findings: ["b1"] },
  ]);
});

test("long output is cut round its error", () => {
  const noise = Array.from({ length: 200 }, (_, at) => `    at frame${at}`).join("\n");
  const output = `${noise}\n${"/deep".repeat(80)}: error: no such name\n${noise}`;
  for (const text of [errorAndEnd(output), clippedRoundError(output, 1000)]) {
    expect(text).toContain("error: no such name");
    expect(text.length).toBeLessThanOrEqual(1000);
  }
});

test("an error is known again by its words, whatever it names and wherever it is", () => {
  const pattern = new RegExp(errorPattern("generated/probe.h:12:3: error: unknown type name ‘Rec0’"));
  expect("/tmp/x/generated/probe.h:90:1: error: unknown type name 'Other'").toMatch(pattern);
  expect("generated/probe.h:12:3: error: expected ‘;’ before ‘}’").not.toMatch(pattern);
});
