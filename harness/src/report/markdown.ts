import { clippedRoundError } from "../build/diagnostics.js";
import {
  type Fixed,
  type GateLane,
  type LaneReport,
  type Remark,
  type Report,
  laneName,
} from "../model/results/report.js";
import { clipped, counted, figure, oneLine, printable } from "../support/text.js";
import {
  type AuditTable,
  auditCellText,
  auditLegend,
  auditTables,
  auditTitles,
  faultLines,
  untriedLines,
  watcherLines,
} from "./audit-table.js";
import { type FixedCause, type Shown, byCause, fixedCauses, lanesText, severityText } from "./by-cause.js";
import { declarationGrid, declarationNotes, logicUntested, markOf } from "./declarations.js";
import { leftOutText, replayCommand, seenText } from "./finding-text.js";
import { changeText, gateLaneText } from "./gate-text.js";
import { cellText, leftOutCount, matrixOf } from "./matrix.js";
import { extentOf, originLines, verdictOf } from "./verdict.js";

/** Under GitHub's 65,536 characters for a comment, with room for a workflow's own words. A job summary takes more. */
export const markdownBytes = 60_000;

/** The most urgent parts come first, and whole parts are dropped from the end until the rest fits. */
export function markdownReport(report: Report, limit = markdownBytes): string {
  const gateLanes = report.gate?.lanes ?? [];
  const parts = [
    `## bindcheck: ${verdictOf(report)}\n\n${report.replay ? code(extentOf(report)) : extentOf(report)}\n${originLines(
      report,
    )
      .map((line) => `\n${code(line)}\n`)
      .join("")}`,
    ...section(
      "Failed, or not checked",
      declarationNotes(report),
      ({ head, body }) => `${code(head)}\n\n${fenced(body)}\n`,
    ),
    ...declarationLines(report),
    ...section("New causes", byCause(report, false), (shown) => causeBlock(report, shown)),
    ...section("Harness errors", report.errors, remarkItem),
    ...matrixLines(report),
    ...section("Audit", auditTables(report), (audit) => auditBlock(report, audit)),
    ...section("Not checked", report.lanes.flatMap(uncheckedItems), (item) => item),
    ...section("Fixed", fixedCauses(report), fixedItem),
    ...section("Generated output", gateLanes, (lane) => `- ${code(lane.language)}: ${gateLaneText(lane)}\n`),
    ...section("Known causes", byCause(report, true), knownItem),
    ...section("Notes", report.notes, remarkItem),
    ...section("Changes in the output", gateLanes.flatMap(changeBlocks), (item) => item),
    ...section("Left out", report.lanes.flatMap(leftOutItems), (item) => item),
  ];
  const cutNote = (count: number): string => `\n**Cut to fit: ${counted(count, "more item")} in report.html.**\n`;
  let room = limit - cutNote(parts.length).length;
  const firstCut = parts.findIndex((part) => (room -= Buffer.byteLength(part)) < 0);
  return firstCut < 0 ? parts.join("") : parts.slice(0, firstCut).join("") + cutNote(parts.length - firstCut);
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
}

export function tableHead(titles: readonly string[]): string {
  return tableRow(titles) + tableRow(titles.map(() => "---"));
}

/** A code span is the one place where GitHub makes no link, mention or emoji of what the text holds. */
export function code(text: string): string {
  const line = clipped(oneLine(text), 500);
  const ticks = backticksFor(line, 1);
  return /^[` ]|[` ]$|^$/.test(line) ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}

export function fenced(text: string, language = "text"): string {
  const body = clippedRoundError(printable(text).trimEnd(), 3000);
  const ticks = backticksFor(body, 3);
  return `${ticks}${language}\n${body}\n${ticks}\n`;
}

function backticksFor(text: string, least: number): string {
  return "`".repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}

function section<T>(title: string, items: readonly T[], render: (item: T) => string): string[] {
  return items.map((item, index) => (index === 0 ? `\n### ${title}\n\n` : "") + render(item));
}

function declarationLines(report: Report): string[] {
  const { languages, rows } = declarationGrid(report);
  const head = `\n### Declarations\n\n${logicUntested(report)}\n\n${tableHead(["Declaration", ...languages.map(code)])}`;
  return rows.map(
    ([name, cells], index) =>
      (index === 0 ? head : "") + tableRow([code(name), ...cells.map((cell) => (cell ? markOf(cell) : ""))]),
  );
}

function matrixLines(report: Report): string[] {
  const { checks, rows } = matrixOf(report);
  const totals = (lane: LaneReport | undefined): string[] =>
    lane === undefined
      ? ["", "", "", ""]
      : [
          ...[lane.signatures, lane.calls, leftOutCount(lane)].map(figure),
          lane.status === "ran" ? lane.runner : `**${lane.status}**`,
        ];
  const head = `\n### Lanes\n\n${tableHead(["Lane", ...checks, "Signatures", "Calls", "Left out", "Runner"])}`;
  return rows.map(
    ({ key, lane, cells }, index) =>
      (index === 0 ? head : "") + tableRow([code(laneName(key)), ...cells.map(cellText), ...totals(lane)]),
  );
}

function auditBlock(report: Report, audit: AuditTable): string {
  const text = (words: string): string => (/^[\w -]*$/.test(words) ? words : code(words));
  const rows = audit.rows.map(({ pattern, allocates, frees, cells }) =>
    tableRow([pattern, text(allocates), text(frees), ...cells.map(auditCellText)]),
  );
  const notes = (title: string, lines: readonly string[]): string =>
    lines.length === 0 ? "" : `${title}:\n${lines.map((line) => `- ${code(line)}\n`).join("")}\n`;
  const grid = tableHead(auditTitles(audit).map(text)) + rows.join("");
  const below =
    notes("Faults", faultLines(report, audit)) +
    notes("Watched by", watcherLines(audit)) +
    notes("Not tried", untriedLines(audit));
  return `${code(audit.title)}\n\n${grid}\n${auditLegend}\n\n${below}`;
}

function causeBlock(report: Report, { cause, lead: finding, others }: Shown): string {
  return [
    `#### ✗ ${severityText(cause)}: ${code(cause.title)}\n`,
    fenced(finding.detail),
    `<details><summary>Interface</summary>\n\n${fenced(finding.interface, "yaml")}\n</details>\n`,
    `${seenText(finding)} Replay: ${code(replayCommand(report, finding))}\n`,
    `Cause ${code(cause.id)}, in:\n`,
    `${[finding, ...others].map(findingItem).join("")}\n`,
  ].join("\n");
}

function changeBlocks({ language, changes }: GateLane): string[] {
  return changes.map(
    (change) =>
      `${code(`${language}: ${changeText(change)}`)}\n\n<details><summary>Diff</summary>\n\n${fenced(change.diff, "diff")}\n</details>\n\n`,
  );
}

function findingItem(finding: Fixed): string {
  return `- ${code(finding.id)} ${finding.check} ${code(laneName(finding))}: ${code(finding.title)}\n`;
}

function knownItem({ cause, lead, others }: Shown): string {
  return `- ${severityText(cause)}: ${code(cause.title)}\n  - ${whereText([lead, ...others])}\n`;
}

function fixedItem({ title, fixed, remain }: FixedCause): string {
  const lines =
    remain.length === 0
      ? [whereText(fixed)]
      : [`Only in part. Fixed in ${whereText(fixed)}`, `Still in ${whereText(remain)}`];
  return `- ${code(title)}\n${lines.map((line) => `  - ${line}\n`).join("")}`;
}

function whereText(findings: readonly Fixed[]): string {
  return `${code(lanesText(findings))}: ${code(findings.map(({ id }) => id).join(", "))}`;
}

function remarkItem(remark: Remark): string {
  return `- ${code(laneName(remark))}: ${code(remark.message)}\n`;
}

function uncheckedItems(lane: LaneReport): string[] {
  if (lane.status !== "ran") return [remarkItem({ ...lane, message: lane.reason ?? lane.status })];
  return lane.checks
    .filter(({ ran }) => !ran)
    .map(({ check, reason }) => remarkItem({ ...lane, message: `${check}: ${reason ?? "did not run"}` }));
}

function leftOutItems(lane: LaneReport): string[] {
  return lane.leftOut.map((entry) => remarkItem({ ...lane, message: leftOutText(entry, 120) }));
}
