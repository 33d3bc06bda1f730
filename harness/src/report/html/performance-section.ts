import { duration, performanceTitles, pointCells, rowName } from "../../model/results/performance-text.js";
import type { PerformanceRow } from "../../model/results/performance.js";
import { type LaneReport, type Report, laneName } from "../../model/results/report.js";
import { distinct } from "../../support/distinct.js";
import { type Content, type Section, grid, markup } from "./markup.js";
import { type Competitor, callsPlot, growthPlot, legend } from "./performance-plot.js";

function competitorsOf({ subject, version, performance }: LaneReport, gate: Report["gate"]): Competitor[] {
  const rows = performance?.rows ?? [];
  if (gate === undefined) return [{ name: `${subject} ${version}`, rows }];
  const before = rows.map((row) => ({ ...row, points: row.points.map((point) => ({ ...point, ...point.base })) }));
  return [
    { name: `base, ${gate.base}`, rows: before },
    { name: `head, ${gate.head}`, rows },
  ];
}

function figures(lane: LaneReport): Content {
  if (lane.performance === undefined) return false;
  const { rows, directCall } = lane.performance;
  const cells = rows.flatMap((row) =>
    row.points.map((point) => pointCells(row, point, rows).with(0, rowName(row, rows))),
  );
  return markup`<details><summary>Figures for ${laneName(lane)}</summary>
<p class="quiet">A direct C call took ${duration(directCall.value)}.</p>
${grid(`Cost of calls, ${laneName(lane)}`, performanceTitles.with(-1, "remark"), cells)}</details>`;
}

function languagePart(language: string, lanes: readonly LaneReport[], gate: Report["gate"]): Content {
  const competitors = lanes.flatMap((lane) => competitorsOf(lane, gate));
  const keyOf = ({ name, grows }: PerformanceRow): string => JSON.stringify([name, grows]);
  const growing = distinct(
    competitors.flatMap(({ rows }) => rows.filter(({ grows }) => grows !== undefined)),
    keyOf,
  );
  const plots = growing.map((row) =>
    growthPlot(rowName(row, growing), competitors, (other) => keyOf(other) === keyOf(row)),
  );
  return markup`<h3>${language}</h3>
${legend(competitors)}${callsPlot(competitors)}
<div class="plots">${plots}</div>
${lanes.map(figures)}`;
}

export function performanceSection({ lanes, gate }: Report): Section {
  const timed = lanes.filter(({ performance }) => performance?.rows.length);
  const parts = [...new Set(timed.map(({ language }) => language))].map((language) =>
    languagePart(
      language,
      timed.filter((lane) => lane.language === language),
      gate,
    ),
  );
  const lead = markup`<p class="quiet">CPU time for one call, with its 95% confidence interval: first with one element,
then by the number of elements. The scales are logarithmic, and less is better.</p>`;
  return { id: "performance", title: "Cost of calls", body: parts.length > 0 && [lead, parts] };
}
