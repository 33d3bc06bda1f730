import type picocolors from "picocolors";
import type { Report } from "../../model/results/report.js";
import { table } from "../../support/table.js";
import { clipped, indented, oneLine, printable } from "../../support/text.js";
import { declarationGrid, declarationNotes, logicUntested, markOf } from "../declarations.js";

export function declarationBlocks(report: Report, colors: ReturnType<typeof picocolors.createColors>): string[] {
  const { languages, rows } = declarationGrid(report);
  const paints = { passed: colors.green, failed: colors.red, "not-checked": colors.yellow };
  const grid = table([
    ["declaration", ...languages].map((title) => colors.bold(oneLine(title))),
    ...rows.map(([name, cells]) => [
      oneLine(name),
      ...cells.map((cell) => (cell ? paints[cell.verdict](markOf(cell)) : "")),
    ]),
  ]);
  const notes = declarationNotes(report).map(
    ({ head, body }) => `${colors.bold(clipped(oneLine(head), 400))}\n${indented(printable(body), 4)}`,
  );
  return [...notes, grid, logicUntested(report)];
}
