import { type AuditCell, type LaneReport, type Report } from "../../model/results/report.js";
import {
  auditCellText,
  auditLegend,
  auditTables,
  auditTitles,
  faultLines,
  hasFewTries,
  untriedLines,
  watcherLines,
} from "../audit-table.js";
import { causeTitle } from "../by-cause.js";
import { findingAnchor } from "./findings-section.js";
import { type Content, type Section, grid, list, markup } from "./markup.js";

const tones = { pass: "pass", fault: "new", unclear: "known", "not-tried": "unchecked" } as const;

function cellContent(report: Report, lane: LaneReport | undefined, cell: AuditCell): Content {
  const text = auditCellText(cell);
  const finding = report.findings.find((each) => cell.findings.includes(each.id) && each.version === lane?.version);
  if (finding !== undefined) {
    return markup`<a class="mark new" href="#${findingAnchor(report, finding)}" title="${causeTitle(report, finding)}">${text}</a>`;
  }
  const meaning = cell.reason === undefined ? text : `${cell.verdict.replace("-", " ")}: ${cell.reason}`;
  return markup`<span class="mark ${hasFewTries(cell) ? "few" : tones[cell.verdict]}" role="img" aria-label="${meaning}" title="${meaning}">${text}</span>`;
}

export function auditSection(report: Report): Section {
  const tables = auditTables(report).map((audit) => {
    const rows = audit.rows.map(({ pattern, allocates, frees, cells }) => [
      ...[pattern, allocates, frees],
      ...cells.map((cell, column) => cellContent(report, audit.lanes[column], cell)),
    ]);
    const notes = (title: string, lines: readonly string[]): Content =>
      lines.length > 0 && markup`<h4>${title}</h4>${list(lines)}`;
    return markup`<h3>${audit.title}</h3>
${grid(`Patterns by languages, ${audit.title}`, auditTitles(audit), rows)}
<p class="quiet">${auditLegend}</p>
${notes("Faults", faultLines(report, audit))}${notes("Watched by", watcherLines(audit))}${notes("Not tried", untriedLines(audit))}`;
  });
  return { id: "audit", title: "Audit", body: tables.length > 0 && tables };
}
