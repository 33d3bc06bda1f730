import { isUnaccepted } from "../model/results/declarations.js";
import { type Finding, type Report, laneName } from "../model/results/report.js";
import { markupText, oneLine } from "../support/text.js";
import { causeTitle } from "./by-cause.js";
import { judgedIn } from "./declarations.js";
import { findingText } from "./finding-text.js";
import { type Cell, type Row, matrixOf } from "./matrix.js";
import { shortfallOf } from "./verdict.js";

interface TestCase {
  readonly name: string;
  /** Absent when it passed. */
  readonly result?: { readonly tag: "failure" | "error" | "skipped"; readonly message: string; readonly body?: string };
}

/** A suite for each lane. It has a failure or an error exactly when the exit code is not 0. */
export function junitReport(report: Report): string {
  const suites = [
    ...matrixOf(report).rows.map((row) => ({
      name: laneName(row.key),
      cases: row.cells.flatMap((cell) => casesOf(report, row, cell)),
    })),
    ...(report.declarations ? [{ name: "declarations", cases: declarationCases(report) }] : []),
    { name: "bindcheck", cases: harnessCases(report) },
  ];
  const all = suites.flatMap(({ cases }) => cases);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="bindcheck" ${totals(all)} time="${report.time.wallSeconds.toFixed(3)}">`,
    ...suites.flatMap(({ name, cases }) => [
      `  <testsuite name=${attribute(name)} ${totals(cases)}>`,
      ...cases.map((testCase) => `    ${caseXml(name, testCase)}`),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}

function casesOf(report: Report, { lane }: Row, { check, state, findings, reason }: Cell): TestCase[] {
  switch (state) {
    case "pass":
      return [{ name: check }];
    case "unchecked":
      return lane ? [{ name: check, result: { tag: "skipped", message: reason ?? "not checked" } }] : [];
    case "new":
    case "known": {
      const own = findings.filter((finding) => finding.check === check);
      const message = `other checks found faults of memory: ${findings.map(({ id }) => id).join(", ")}`;
      return own.length > 0
        ? own.map((finding) => findingCase(report, finding))
        : [{ name: check, result: { tag: "skipped", message } }];
    }
  }
}

function findingCase(report: Report, finding: Finding): TestCase {
  const [title, body] = [causeTitle(report, finding), findingText(report, finding)];
  return {
    name: `${finding.check} ${finding.id}`,
    result:
      finding.known && !report.replay
        ? { tag: "skipped", message: `known: ${title}`, body }
        : { tag: "failure", message: title, body },
  };
}

function declarationCases(report: Report): TestCase[] {
  return judgedIn(report).map(({ name, language, reason = "", ...judged }) => ({
    name: `${name} in ${language}`,
    ...(judged.verdict !== "passed" && {
      result: {
        tag: isUnaccepted(judged) ? "failure" : "skipped",
        message: reason.split("\n", 1).join(),
        body: reason,
      },
    }),
  }));
}

function harnessCases(report: Report): TestCase[] {
  const shortfall = shortfallOf(report);
  return [
    { name: "complete", result: shortfall === undefined ? undefined : { tag: "error", message: shortfall } },
    ...report.errors.map((error, index): TestCase => ({
      name: `harness error ${index + 1}: ${laneName(error)}`,
      result: { tag: "error", message: error.message, body: error.detail },
    })),
  ];
}

function totals(cases: readonly TestCase[]): string {
  const count = (tag: string): number => cases.filter(({ result }) => result?.tag === tag).length;
  return `tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}"`;
}

function caseXml(suite: string, { name, result }: TestCase): string {
  const open = `<testcase classname=${attribute(suite)} name=${attribute(name)}`;
  if (result === undefined) return `${open}/>`;
  const { tag, message, body = "" } = result;
  return `${open}><${tag} message=${attribute(message)}>${markupText(body)}</${tag}></testcase>`;
}

function attribute(text: string): string {
  return `"${markupText(oneLine(text))}"`;
}
