import type picocolors from "picocolors";
import type { Report } from "../../model/results/report.js";
import { table } from "../../support/table.js";
import { indented, oneLine } from "../../support/text.js";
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

export function auditBlocks(report: Report, colors: ReturnType<typeof picocolors.createColors>): string[] {
  const paints = { fault: colors.red, unclear: colors.yellow, pass: colors.green, "not-tried": colors.dim };
  const notes = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : [title, indented(lines.map(oneLine).join("\n"), 2)];
  return auditTables(report).map((audit) => {
    const grid = table([
      auditTitles(audit).map((title) => colors.bold(oneLine(title))),
      ...audit.rows.map(({ pattern, allocates, frees, cells }) => [
        ...[pattern, allocates, frees].map(oneLine),
        ...cells.map((cell) => paints[hasFewTries(cell) ? "unclear" : cell.verdict](auditCellText(cell))),
      ]),
    ]);
    const below = [
      ...notes("Faults", faultLines(report, audit)),
      ...notes("Watched by", watcherLines(audit)),
      ...notes("Not tried", untriedLines(audit)),
    ];
    const body = [grid, auditLegend, ...below].join("\n");
    return `${colors.bold(`Audit of ${oneLine(audit.title)}`)}\n${indented(body, 2)}`;
  });
}
