import { type Report, laneName } from "../../model/results/report.js";
import { checkMeanings } from "../check-meanings.js";
import { type Cell, type Row, cellText, leftOutCount, matrixOf } from "../matrix.js";
import { findingAnchor } from "./findings-section.js";
import { laneAnchor } from "./lanes-section.js";
import { type Content, type Section, grid, markup } from "./markup.js";

export function matrixSection(report: Report): Section {
  const { checks, rows } = matrixOf(report);
  const titles = checks.map((check) => markup`<abbr title="${checkMeanings[check]}">${check}</abbr>`);
  const table = grid(
    "Lanes by checks",
    ["Lane", ...titles, "Signatures", "Calls", "Left out", "Runner"],
    rows.map((row) => rowCells(report, row)),
  );
  const legend = markup`<p class="quiet">✓ checked, with no finding. – not checked. A count leads to its findings, and
a lane to its coverage, its limits and what it left out.</p>`;
  return { id: "matrix", title: "Matrix", body: [table, legend] };
}

function rowCells(report: Report, { key, lane, cells }: Row): Content[] {
  const name = laneName(key);
  const results = cells.map((cell) => cellContent(report, name, cell));
  if (lane === undefined) return [name, ...results, "", "", "", ""];
  return [
    markup`<a href="#${laneAnchor(report, lane)}">${name}</a>`,
    ...results,
    ...[lane.signatures, lane.calls, leftOutCount(lane)],
    lane.status === "ran" ? lane.runner : markup`<span class="mark known">${lane.status}</span>`,
  ];
}

function cellContent(report: Report, lane: string, cell: Cell): Content {
  const text = cellText(cell);
  const first = cell.findings.find((finding) => !finding.known) ?? cell.findings[0];
  if (first !== undefined) {
    const isOwn = cell.findings.every(({ check }) => check === cell.check);
    return markup`<a class="mark ${cell.state}" href="#${findingAnchor(report, first)}" data-lane="${lane}"
data-check="${isOwn ? cell.check : ""}" aria-label="${text}: ${cell.check}, ${lane}">${text}</a>`;
  }
  const meaning = cell.state === "pass" ? "passed" : `not checked${cell.reason ? `: ${cell.reason}` : ""}`;
  return markup`<span class="mark ${cell.state}" role="img" aria-label="${meaning}" title="${meaning}">${text}</span>`;
}
