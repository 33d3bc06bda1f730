import { join } from "node:path";
import picocolors from "picocolors";
import {
  type Fixed,
  type LaneReport,
  type LeftOut,
  type Remark,
  type Report,
  laneName,
} from "../../model/results/report.js";
import { table } from "../../support/table.js";
import { clipped, counted, figure, indented, oneLine, printable } from "../../support/text.js";
import { clippedRoundError } from "../../build/diagnostics.js";
import { type FixedCause, type Shown, byCause, fixedCauses, lanesText, severityText } from "../by-cause.js";
import { leftOutText, replayCommand, seenText } from "../finding-text.js";
import { gateLaneText } from "../gate-text.js";
import { type Cell, cellText, leftOutCount, matrixOf } from "../matrix.js";
import { exitCodeOf, extentOf, verdictOf } from "../verdict.js";
import { auditBlocks } from "./audit.js";
import { declarationBlocks } from "./declarations.js";
import { performanceBlocks } from "./performance.js";

type Colors = ReturnType<typeof picocolors.createColors>;

export interface TerminalOptions {
  /** The report's folder as the user would type it. Absent where the report was not written. */
  readonly out: string | undefined;
  readonly color: boolean;
}

const leftOutLines = 8;
const errorsTitle = "Harness errors: faults of bindcheck or a toolchain, not of the subject";

export function terminalSummary(report: Report, options: TerminalOptions): string {
  const colors = picocolors.createColors(options.color);
  const section = (title: string, items: readonly string[]): string[] =>
    items.length === 0 ? [] : [`${colors.bold(title)}\n${indented(items.join("\n"), 2)}`];
  const { out } = options;
  const known = byCause(report, true);
  // A replay is about its one case, known or not.
  const [inFull, inBrief] = report.replay ? [known, []] : [[], known];
  const paint = { 0: colors.green, 1: colors.red, 3: colors.yellow }[exitCodeOf(report)];
  const runBlocks = (): string[] => [
    ...[...byCause(report, false), ...inFull].map((shown) => causeBlock(report, shown, out, colors)),
    ...section(errorsTitle, report.errors.map(remarkText)),
    ...section("Known causes", knownLines(inBrief)),
    ...section("Fixed: these known findings no longer fail", fixedCauses(report).map(fixedLines)),
    ...(report.lanes.length > 0 && !report.replay ? [matrixTable(report, colors)] : []),
    ...auditBlocks(report, colors),
    ...performanceBlocks(report, colors),
    ...section("Generated output, from base to head", gateLines(report)),
    ...section("Lanes that did not run", byText(report.lanes, notRunReason)),
    ...section("Not checked", byText(report.lanes, uncheckedReasons)),
    ...section("Left out", leftOut(report)),
  ];
  // An author asks about declarations. Only a finding that none of them accounts for is shown by itself.
  const checkBlocks = (): string[] => [
    ...byCause(report, false)
      .filter(({ lead }) => !lead.declarations?.length)
      .map((shown) => causeBlock(report, shown, out, colors)),
    ...section(errorsTitle, report.errors.map(remarkText)),
    ...auditBlocks(report, colors),
    ...declarationBlocks(report, colors),
    ...section(
      "Not checked",
      byText(report.lanes, (lane) => (lane.signatures > 0 ? uncheckedReasons(lane) : [])),
    ),
  ];
  const blocks = [
    ...(report.declarations ? checkBlocks() : runBlocks()),
    ...section("Notes", report.notes.map(remarkText)),
    [
      paint(colors.bold(verdictOf(report))),
      extentOf(report),
      ...(out === undefined
        ? []
        : [`Report: ${oneLine(join(out, "report.html"))}, with report.json and the other formats beside it`]),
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
    return `${oneLine(lanesText(sharing))}\n${indented(printable(text), 2)}`;
  });
}

/** What a finding set aside is told by the finding. Only the user's own declarations are worth naming here. */
function leftOut({ lanes, origin }: Report): string[] {
  const isOurs = ({ why }: LeftOut): boolean =>
    origin !== undefined && origin.idl === undefined && (why === "unsupported" || why === "refused");
  const all = byText(lanes, (lane) =>
    lane.leftOut
      .filter((entry) => entry.why !== "finding" && !isOurs(entry))
      .map((entry) => clipped(oneLine(leftOutText(entry, 80)), 240)),
  );
  const more = all.length - leftOutLines;
  const ours = lanes.flatMap((lane) => lane.leftOut.filter(isOurs)).reduce((sum, each) => sum + each.signatures, 0);
  return [
    ...all.slice(0, leftOutLines),
    ...(more > 0 ? [`and ${more} more in the report`] : []),
    ...(ours > 0
      ? [`${counted(ours, "signature")} of bindcheck's own, unsupported or refused. The report says why.`]
      : []),
  ];
}

function causeBlock(report: Report, shown: Shown, out: string | undefined, colors: Colors): string {
  const { cause, lead: finding, others } = shown;
  const kind = `✗ ${severityText(cause)}`;
  const mark = finding.known ? colors.yellow(`${kind} (known)`) : colors.red(kind);
  const body = [
    finding.detail.trimEnd(),
    ...(finding.names?.length ? [`Names: ${clipped(finding.names.join(", "), 400)}`] : []),
    ...(finding.explanation ? [finding.explanation] : []),
    // With no case folder, this is all that is left of the finding.
    out === undefined
      ? `${seenText(finding)} Its interface:\n${indented(finding.interface, 2)}`
      : `${seenText(finding)} Replay: ${replayCommand(report, finding, out)}\nCase: ${join(out, finding.case)}`,
    `Cause ${cause.id}, in:\n${indented(findingLines([finding, ...others]), 2)}`,
  ];
  const head = `${mark}  ${oneLine(lanesText([finding, ...others], 3))}\n  ${colors.bold(oneLine(cause.title))}`;
  return `${head}\n\n${indented(printable(body.join("\n\n")), 4)}`;
}

function findingLines(findings: readonly Fixed[]): string {
  return table(findings.map((finding) => [finding.id, finding.check, laneName(finding), finding.title].map(oneLine)));
}

function knownLines(known: readonly Shown[]): string[] {
  const rows = known.flatMap(({ cause, lead, others }) => [
    [severityText(cause), cause.title],
    ["", `  ${lead.id}  ${lanesText([lead, ...others], 8)}`],
  ]);
  return rows.length === 0 ? [] : [table(rows.map(([kind = "", text = ""]) => [kind, oneLine(text)]))];
}

function fixedLines({ title, fixed, remain }: FixedCause): string {
  const ids = (findings: readonly Fixed[]): string =>
    `${lanesText(findings)} (${findings.map(({ id }) => id).join(", ")})`;
  const lines =
    remain.length === 0 ? [ids(fixed)] : [`Only in part. Fixed in ${ids(fixed)}`, `Still in ${ids(remain)}`];
  return `${oneLine(title)}\n${indented(lines.map(oneLine).join("\n"), 2)}`;
}

function remarkText(remark: Remark): string {
  const head = [laneName(remark), remark.message].filter((part) => part !== "").join(": ");
  return printable(remark.detail ? `${head}\n${indented(clippedRoundError(remark.detail, 4000), 4)}` : head);
}
