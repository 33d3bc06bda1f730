import { join } from "node:path";
import picocolors from "picocolors";
import { type Fixed, type LaneReport, type Remark, type Report, laneName } from "../../model/results/report.js";
import { table } from "../../support/table.js";
import { clipped, figure, indented, oneLine, printable } from "../../support/text.js";
import { type Shown, asOneLine, byCause } from "../by-cause.js";
import { leftOutText, replayCommand, seenText } from "../finding-text.js";
import { gateLaneText } from "../gate-text.js";
import { type Cell, cellText, leftOutCount, matrixOf } from "../matrix.js";
import { exitCodeOf, extentOf, verdictOf } from "../verdict.js";
import { auditBlocks } from "./audit.js";
import { performanceBlocks } from "./performance.js";

type Colors = ReturnType<typeof picocolors.createColors>;

export interface TerminalOptions {
  /** The report's folder as the user would type it. */
  readonly out: string;
  readonly color: boolean;
  /** Show known findings in full too. */
  readonly expandKnown?: boolean;
}

const leftOutLines = 8;

export function terminalSummary(report: Report, options: TerminalOptions): string {
  const colors = picocolors.createColors(options.color);
  const section = (title: string, items: readonly string[]): string[] =>
    items.length === 0 ? [] : [`${colors.bold(title)}\n${indented(items.join("\n"), 2)}`];
  const known = byCause(report, true);
  const inFull = [...byCause(report, false), ...(options.expandKnown ? known : [])];
  const paint = { 0: colors.green, 1: colors.red, 3: colors.yellow }[exitCodeOf(report)];
  const blocks = [
    ...(report.lanes.length > 0 ? [matrixTable(report, colors)] : []),
    ...section("Generated output, from base to head", gateLines(report)),
    ...section("Lanes that did not run", byText(report.lanes, notRunReason)),
    ...section("Not checked", byText(report.lanes, uncheckedReasons)),
    ...section("Left out", leftOut(report.lanes)),
    ...inFull.map((shown) => causeBlock(report, shown, options.out, colors)),
    ...section("Known findings", findingLines(options.expandKnown ? [] : known.map(asOneLine))),
    ...section("Fixed: these known findings no longer fail", findingLines(report.fixed)),
    ...section("Notes", report.notes.map(remarkText)),
    ...section("Harness errors: faults of bindcheck or a toolchain, not of the subject", report.errors.map(remarkText)),
    ...auditBlocks(report, colors),
    ...performanceBlocks(report, colors),
    [
      paint(colors.bold(verdictOf(report))),
      extentOf(report),
      `Report: ${oneLine(join(options.out, "report.html"))}, with report.json and the other formats beside it`,
    ].join("\n"),
  ];
  return `\n${blocks.join("\n\n")}\n`;
}

function matrixTable(report: Report, colors: Colors): string {
  const { checks, rows } = matrixOf(report);
  const paints = { new: colors.red, known: colors.yellow, pass: colors.green, unchecked: colors.dim };
  const painted = (cell: Cell): string => paints[cell.state](cellText(cell));
  const totals = (lane: LaneReport): string[] => [
    ...[lane.signatures, lane.calls, leftOutCount(lane)].map(figure),
    { ran: lane.runner, "not-run": colors.yellow("not run"), error: colors.red("error") }[lane.status],
  ];
  return table([
    ["lane", ...checks, "signatures", "calls", "left out", "runner"].map((title) => colors.bold(title)),
    ...rows.map(({ key, lane, cells }) => [
      oneLine(laneName(key)),
      ...cells.map(painted),
      ...(lane ? totals(lane) : []),
    ]),
  ]);
}

function gateLines({ gate }: Report): string[] {
  return gate?.lanes.length ? [table(gate.lanes.map((lane) => [lane.language, gateLaneText(lane)].map(oneLine)))] : [];
}

function notRunReason(lane: LaneReport): string[] {
  return lane.status === "ran" ? [] : [lane.reason ?? lane.status];
}

function uncheckedReasons(lane: LaneReport): string[] {
  if (lane.status !== "ran") return [];
  return lane.checks.filter(({ ran }) => !ran).map(({ check, reason }) => `${check}: ${reason ?? "did not run"}`);
}

/** Lanes often share a reason, which is then said once. */
function byText(lanes: readonly LaneReport[], textsOf: (lane: LaneReport) => string[]): string[] {
  return [...new Set(lanes.flatMap(textsOf))].map((text) => {
    const sharing = lanes.filter((lane) => textsOf(lane).includes(text));
    const subjects = new Map(sharing.map((lane) => [laneName({ ...lane, language: "" }), lane]));
    const names = [...subjects.values()].map(({ subject, version }) => {
      const own = sharing.filter((lane) => lane.subject === subject && lane.version === version);
      return laneName({ subject, version, language: own.map((lane) => lane.language).join(", ") });
    });
    return `${oneLine(names.join("; "))}\n${indented(printable(text), 2)}`;
  });
}

/** What a finding set aside is told by the finding. */
function leftOut(lanes: readonly LaneReport[]): string[] {
  const all = byText(lanes, (lane) =>
    lane.leftOut.filter(({ why }) => why !== "finding").map((entry) => clipped(oneLine(leftOutText(entry, 80)), 240)),
  );
  const more = all.length - leftOutLines;
  return more > 0 ? [...all.slice(0, leftOutLines), `and ${more} more in the report`] : all;
}

function causeBlock(report: Report, { cause, lead: finding, others }: Shown, out: string, colors: Colors): string {
  const mark = finding.known ? colors.yellow(`✗ ${finding.check} (known)`) : colors.red(`✗ ${finding.check}`);
  const body = [
    finding.detail.trimEnd(),
    ...(finding.names?.length ? [`Names: ${clipped(finding.names.join(", "), 400)}`] : []),
    ...(finding.explanation ? [finding.explanation] : []),
    `${seenText(finding)} Replay: ${replayCommand(report, finding, out)}\nCase: ${join(out, finding.case)}`,
    [
      `Cause: ${cause.id}, ${cause.severity}.${others.length > 0 ? " It also shows as:" : ""}`,
      ...findingLines(others),
    ].join("\n"),
  ];
  const head = `${mark}  ${oneLine(laneName(finding))}   ${colors.bold(oneLine(finding.known ? cause.title : finding.title))}`;
  return `${head}\n\n${indented(printable(body.join("\n\n")), 4)}`;
}

function findingLines(findings: readonly Fixed[]): string[] {
  const rows = findings.map((finding) => [finding.id, finding.check, laneName(finding), finding.title].map(oneLine));
  return rows.length === 0 ? [] : [table(rows)];
}

function remarkText(remark: Remark): string {
  const head = [laneName(remark), remark.message].filter((part) => part !== "").join(": ");
  return printable(remark.detail ? `${head}\n${indented(clipped(remark.detail, 4000), 4)}` : head);
}
