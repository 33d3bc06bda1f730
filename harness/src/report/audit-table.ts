import { type AuditPattern, auditPatterns } from "../model/audit-patterns.js";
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

export const auditLegend =
  "✓ no fault in that many tries. ✗ a finding. ? tried, but in signatures with a fault. – not tried.";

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

export function auditCellText({ verdict, tried, clean }: AuditCell): string {
  return { pass: `✓ ${figure(clean)}`, fault: `✗ ${figure(tried)}`, unclear: `? ${figure(tried)}`, "not-tried": "–" }[
    verdict
  ];
}

export function auditTitles({ lanes }: AuditTable): string[] {
  return ["pattern", "allocates", "frees", ...lanes.map(({ language }) => language)];
}

/** What watched each lane. */
export function watcherLines({ lanes }: AuditTable): string[] {
  return lanes.flatMap(({ language, audit }) => (audit ? [`${language}: ${audit.watchers.join(", ")}`] : []));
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
