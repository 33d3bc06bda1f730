import { type AuditPattern, auditPatterns } from "../model/audit-patterns.js";
import { causesOf } from "../model/results/causes.js";
import type { AuditCell, LaneReport, Report } from "../model/results/report.js";
import { figure } from "../support/text.js";

export interface AuditRow {
  readonly pattern: AuditPattern;
  readonly allocates: string;
  readonly frees: string;
  /** One for each lane. */
  readonly cells: readonly AuditCell[];
}

/** Patterns against the languages of one subject. */
export interface AuditTable {
  readonly title: string;
  readonly lanes: readonly LaneReport[];
  readonly rows: readonly AuditRow[];
}

/** With fewer tries, a fault that strikes one call in ten has more than a 4% chance to go unseen. */
const enoughTries = 30;

export const auditLegend =
  `✓ no fault in that many tries. ~ no fault, in fewer than ${enoughTries} tries. ✗ a finding, new or known. ` +
  "? tried, but in signatures with a fault. – not tried.";

export function hasFewTries({ verdict, clean }: AuditCell): boolean {
  return verdict === "pass" && clean < enoughTries;
}

function cellOf(lane: LaneReport, pattern: AuditPattern): AuditCell {
  const reason = lane.checks.find(({ check }) => check === "safety")?.reason ?? lane.reason ?? "The audit did not run.";
  const found = lane.audit?.cells.find((cell) => cell.pattern === pattern);
  return found ?? { pattern, tried: 0, clean: 0, findings: [], verdict: "not-tried", reason };
}

/** One for each subject of which an audit was asked. A lane that had none keeps its column. */
export function auditTables({ lanes: all }: Report): AuditTable[] {
  const asked = all.filter(({ checks }) => checks.some(({ check }) => check === "safety"));
  const titleOf = ({ subject, version }: LaneReport): string => `${subject} ${version}`;
  return [...new Set(asked.map(titleOf))].map((title) => {
    const lanes = asked.filter((lane) => titleOf(lane) === title);
    const rows = auditPatterns.map((pattern) => {
      const cells = lanes.map((lane) => cellOf(lane, pattern));
      const { allocates = "", frees = "" } = cells.find((cell) => cell.allocates !== undefined) ?? {};
      return { pattern, allocates, frees, cells };
    });
    return { title, lanes, rows };
  });
}

export function auditCellText(cell: AuditCell): string {
  const { verdict, tried, clean } = cell;
  switch (verdict) {
    case "pass":
      return `${hasFewTries(cell) ? "~" : "✓"} ${figure(clean)}`;
    case "fault":
      // The finding may come from another check, or from a stored case.
      return tried > 0 ? `✗ ${figure(tried)}` : "✗";
    case "unclear":
      return `? ${figure(tried)}`;
    case "not-tried":
      return "–";
  }
}

export function auditTitles({ lanes }: AuditTable): string[] {
  return ["pattern", "allocates", "frees", ...lanes.map(({ language }) => language)];
}

/** What watched each lane. */
export function watcherLines({ lanes }: AuditTable): string[] {
  return lanes.flatMap(({ language, audit }) => (audit ? [`${language}: ${audit.watchers.join(", ")}`] : []));
}

/** Each cause that fails a cell, with its patterns and languages. */
export function faultLines(report: Report, { lanes, rows }: AuditTable): string[] {
  return causesOf(report.findings, report.causes).flatMap(({ title, findings }) => {
    const isOwn = (cell: AuditCell | undefined): boolean => cell?.findings.some((id) => findings.includes(id)) === true;
    const patterns = rows.filter(({ cells }) => cells.some(isOwn)).map(({ pattern }) => pattern);
    const languages = lanes.filter((_, at) => rows.some(({ cells }) => isOwn(cells[at]))).map((each) => each.language);
    return patterns.length === 0 ? [] : [`${languages.join(", ")}: ${patterns.join(", ")}. ${title}`];
  });
}

/** Each reason for which cells were not tried, with their languages and patterns. */
export function untriedLines({ lanes, rows }: AuditTable): string[] {
  const languages = new Map<string, string[]>();
  lanes.forEach(({ language }, column) => {
    const untried = rows.flatMap(({ cells }) => cells[column] ?? []).filter(({ verdict }) => verdict === "not-tried");
    for (const reason of new Set(untried.map((cell) => cell.reason))) {
      const patterns = untried.filter((cell) => cell.reason === reason).map(({ pattern }) => pattern);
      const text = `${patterns.length === rows.length ? "everything" : patterns.join(", ")}. ${reason ?? ""}`;
      languages.set(text, [...(languages.get(text) ?? []), language]);
    }
  });
  return [...languages].map(([text, names]) => `${names.join(", ")}: ${text}`);
}
