import type { Report } from "../../model/results/report.js";
import { declarationGrid, declarationNotes, logicUntested, markOf } from "../declarations.js";
import { type Section, block, grid, list, markup } from "./markup.js";

const tones = { passed: "pass", failed: "new", "not-checked": "unchecked" };

export function declarationsSection(report: Report): Section {
  const { languages, rows } = declarationGrid(report);
  const cells = rows.map(([name, own]) => [
    name,
    ...own.map(
      (cell) =>
        cell &&
        markup`<span class="mark ${tones[cell.verdict]}" role="img" aria-label="${cell.verdict}">${markOf(cell)}</span>`,
    ),
  ]);
  const body = report.declarations !== undefined && [
    grid("Declarations by languages", ["Declaration", ...languages], cells),
    markup`<p class="quiet">${logicUntested(report)}</p>`,
    list(declarationNotes(report).map(({ head, body: text }) => markup`<b>${head}</b>${block(text)}`)),
  ];
  return { id: "declarations", title: "Declarations", body };
}
