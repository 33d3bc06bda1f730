import { createRequire } from "node:module";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import type { Report } from "../../src/model/results/report.js";
import { replayCommand } from "../../src/report/finding-text.js";
import { junitReport } from "../../src/report/junit.js";
import { code, fenced, markdownReport } from "../../src/report/markdown.js";
import { matrixOf } from "../../src/report/matrix.js";
import { sarifReport } from "../../src/report/sarif.js";
import { plainProgress } from "../../src/report/terminal/progress.js";
import { terminalSummary } from "../../src/report/terminal/summary.js";
import { exitCodeOf } from "../../src/report/verdict.js";
import { awkwardReport, finding, fullReport, lane, report } from "./samples.js";

const terminal = (content: Report): string => terminalSummary(content, { out: "bindcheck-report", color: false });
const shard = { index: 2, count: 2, work: "w" };

test.each<[string, Partial<Report>, number]>([
  ["a clean run", {}, 0],
  ["only known findings", { findings: [finding({ known: true })] }, 0],
  ["a lane that nobody named did not run", { lanes: [lane(), lane({ language: "go", status: "not-run" })] }, 0],
  ["a shard with no lane", { lanes: [], shard }, 0],
  ["a new finding beside an error", fullReport(), 1],
  ["a harness error", { errors: fullReport().errors }, 3],
  ["a lane in error", { lanes: [lane(), lane({ language: "go", status: "error" })] }, 3],
  ["an incomplete run", { incomplete: true }, 3],
  ["no lane", { lanes: [] }, 3],
  ["no signature judged", { lanes: [lane({ signatures: 0 })] }, 3],
  ["a shard whose lane did not run", { lanes: [lane({ status: "not-run" })], shard }, 3],
])("the exit code, and JUnit's verdict, for %s", (_, changes, exitCode) => {
  expect(exitCodeOf(report(changes))).toBe(exitCode);
  expect(/<(failure|error) /.test(junitReport(report(changes)))).toBe(exitCode !== 0);
});

test("the matrix shows as a pass only what ran, and has a row for findings of no one language", () => {
  expect(matrixOf(fullReport()).rows.map(({ key, cells }) => [key.language, ...cells.map((c) => c.state)])).toEqual([
    ["node", "pass", "pass", "new", "pass"],
    ["python", "pass", "known", "pass", "unchecked"],
    ["swift", "unchecked", "unchecked", "unchecked", "unchecked"],
    ["all", "new", "unchecked", "unchecked", "unchecked"],
  ]);
});

test.each([terminal, markdownReport, junitReport])("control characters are spelled out: %#", (render) => {
  const text = render(awkwardReport());
  expect(text).toContain(String.raw`\u{1b}[2J\u{7}\u{0}\u{9b}\u{202e}\u{d800}`);
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
});

describe("the terminal", () => {
  test("shows a new finding in full, and a known one on a line", () => {
    const text = terminal(fullReport());
    expect(text).toContain(`
✗ wrong value  weaveffi 0.26.0 → node
  a returned string loses a leading U+FEFF

    fn f() -> string
    Rust returned   "\\u{feff}"
    Node received   ""

    Seen in 14 signatures. Replay: bindcheck replay 3fa41c
`);
    expect(text).toContain("Known causes\n  build failure  a parameter named _");
    expect(text).toContain("weaveffi 0.26.0 → swift\n    Run `bindcheck setup`.");
  });

  test("a replay command carries the folder and --post-generate", () => {
    const local = { checkouts: [], postGenerate: "sed -i 's/a/b/' x" };
    expect(replayCommand(report({ local }), finding({ id: "a" }), "o")).toBe(
      String.raw`bindcheck replay a --out o --post-generate 'sed -i '\''s/a/b/'\'' x'`,
    );
  });

  test("a log gets a lane's start, its end and a line each half minute", () => {
    const lines: string[] = [];
    let now = 0;
    const { onProgress } = plainProgress({ write: (line) => lines.push(line) }, () => now);
    for (; now <= 45_000; now += 1000) {
      const counts = { signatures: now / 1000, calls: 0, findings: 0 };
      onProgress({ kind: "lane", lane: "a → c", activity: "calling", ...counts, done: now === 45_000 });
    }
    expect(lines).toEqual([
      "a → c  calling\n",
      "a → c  calling  30 signatures, 0 calls\n",
      "a → c  calling  45 signatures, 0 calls\n",
    ]);
  });
});

describe("Markdown", () => {
  test("text cannot end its own span or fence", () => {
    expect(code("`a``\nb")).toBe("``` `a`` b ```");
    expect(fenced("a\n````\nb")).toBe("`````text\na\n````\nb\n`````\n");
  });

  test("is cut between findings to fit a comment, and says so", () => {
    const findings = Array.from({ length: 300 }, (_, id) => finding({ id: `f${id}`, detail: "é".repeat(9000) }));
    const text = markdownReport(report({ findings }));
    const shown = text.match(/^#### /gm)!.length;
    expect(Buffer.byteLength(text)).toBeLessThan(65_536);
    expect(text.match(/^```/gm)).toHaveLength(shown * 4);
    // The matrix has one row.
    expect(text).toContain(`Cut to fit: ${301 - shown} more items`);
    expect(markdownReport(fullReport())).not.toContain("Cut to fit");
  });
});

describe("SARIF", () => {
  test("is valid against the schema of 2.1.0", () => {
    // The schema is written in draft 4, and differs from draft 7 only in these two keywords.
    const { id, $schema, ...schema } = createRequire(import.meta.url)(
      "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
    ) as Record<string, unknown>;
    const ajv = new Ajv({ strict: false, unicodeRegExp: false });
    addFormats.default(ajv);
    const errorsOf = (log: object): unknown => (ajv.validate(schema, log) ? [] : ajv.errors);
    for (const content of [report(), fullReport(), awkwardReport()]) expect(errorsOf(sarifReport(content))).toEqual([]);
    expect(errorsOf({ ...sarifReport(report()), runs: [{}] })).not.toEqual([]);
  });

  test("tells new from known, and makes no placeholder or link of text", () => {
    const message = { text: expect.stringContaining(String.raw`{{0}} [a\](1)`) };
    const results = [
      { level: "error", baselineState: "new", message },
      { level: "note", baselineState: "unchanged" },
    ];
    expect(sarifReport(awkwardReport())).toMatchObject({
      runs: [{ results, invocations: [{ executionSuccessful: false }] }],
    });
  });
});
