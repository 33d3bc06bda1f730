import type picocolors from "picocolors";
import { duration, performanceTitles, pointCells } from "../../model/results/performance-text.js";
import type { PerformancePoint, PerformanceRow } from "../../model/results/performance.js";
import { type Report, laneName } from "../../model/results/report.js";
import { table } from "../../support/table.js";
import { indented, oneLine } from "../../support/text.js";

/** The smallest size and the largest, and whatever a gate objects to. The other reports have the rest. */
function shown({ points }: PerformanceRow): PerformancePoint[] {
  return points.filter(
    ({ comparison = "no-worse" }, at) => at === 0 || at === points.length - 1 || comparison !== "no-worse",
  );
}

export function performanceBlocks(report: Report, colors: ReturnType<typeof picocolors.createColors>): string[] {
  return report.lanes.flatMap((lane) => {
    if (lane.performance === undefined) return [];
    const { rows, directCall } = lane.performance;
    const grid = table([
      performanceTitles.map((title) => title && colors.bold(title)),
      ...rows.flatMap((row) => shown(row).map((point) => pointCells(row, point, rows).map(oneLine))),
    ]);
    const legend = `CPU time and Rust's allocations for one call. A direct C call took ${duration(directCall.value)}.`;
    return `${colors.bold(`Cost of calls, ${oneLine(laneName(lane))}`)}\n${indented(`${grid}\n${legend}`, 2)}`;
  });
}
