import type picocolors from "picocolors";
import { laneName } from "../matrix.js";
import { duration, performanceTitles, pointCells } from "../performance-text.js";
import type { PerformancePoint, PerformanceRow } from "../performance.js";
import type { Report } from "../report.js";
import { indented, oneLine } from "../text.js";
import { table } from "./table.js";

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
