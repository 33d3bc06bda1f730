import {
  type CheckName,
  type Finding,
  type LaneKey,
  type LaneReport,
  type Report,
  checkNames,
  laneName,
} from "../model/results/report.js";

/** `unchecked` is never shown as a pass. */
export type CellState = "new" | "known" | "pass" | "unchecked";

export interface Cell {
  readonly check: CheckName;
  readonly state: CellState;
  readonly findings: readonly Finding[];
  /** Why it is unchecked. */
  readonly reason?: string;
}

export interface Row {
  readonly key: LaneKey;
  /** Absent on the row of findings that come before any one language. */
  readonly lane?: LaneReport;
  readonly cells: readonly Cell[];
}

/**
 * Lanes by checks. Every format draws its grid from this. A finding is in its own check's cell, and in that of `safety`
 * too if it fails a cell of the audit's table.
 */
export interface Matrix {
  readonly checks: readonly CheckName[];
  readonly rows: readonly Row[];
}

export function matrixOf(report: Report): Matrix {
  const mentions = [...report.lanes.flatMap((lane) => lane.checks), ...report.findings];
  const checks = checkNames.filter((name) => mentions.some(({ check }) => check === name));
  const keys = new Map<string, LaneKey>([...report.lanes, ...report.findings].map((key) => [laneName(key), key]));
  const rows = [...keys].map(([name, key]): Row => {
    const lane = report.lanes.find((candidate) => laneName(candidate) === name);
    const findings = report.findings.filter((finding) => laneName(finding) === name);
    return { key, lane, cells: checks.map((check) => cellOf(check, lane, findings)) };
  });
  return { checks, rows };
}

function cellOf(check: CheckName, lane: LaneReport | undefined, ofLane: readonly Finding[]): Cell {
  const inAudit = check === "safety" ? (lane?.audit?.cells.flatMap((cell) => cell.findings) ?? []) : [];
  const findings = ofLane.filter((finding) => finding.check === check || inAudit.includes(finding.id));
  if (findings.length > 0) return { check, findings, state: findings.every(({ known }) => known) ? "known" : "new" };
  const asked = lane?.checks.find((entry) => entry.check === check);
  if (lane?.status === "ran" && asked?.ran) return { check, findings, state: "pass" };
  return { check, findings, state: "unchecked", reason: asked?.reason ?? lane?.reason };
}

/** Each state reads differently without colour. */
export function cellText({ state, findings }: Cell): string {
  switch (state) {
    case "new":
      return `✗ ${findings.filter((finding) => !finding.known).length} new`;
    case "known":
      return `${findings.length} known`;
    case "pass":
      return "✓";
    case "unchecked":
      return "–";
  }
}

export function leftOutCount(lane: LaneReport): number {
  return lane.leftOut.reduce((sum, entry) => sum + entry.signatures, 0);
}
