import { figure } from "../../support/text.js";
import type { Cost, Estimate, PerformancePoint, PerformanceRow } from "./performance.js";

/** Three significant digits. */
export function rounded(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function duration(nanoseconds: number): string {
  const [scale, unit] = (
    [
      [1e9, "s"],
      [1e6, "ms"],
      [1e3, "µs"],
    ] as const
  ).find(([least]) => nanoseconds >= least) ?? [1, "ns"];
  return `${rounded(nanoseconds / scale)} ${unit}`;
}

export function intervalText({ low, high }: Estimate): string {
  return `${duration(low)} to ${duration(high)}`;
}

export function allocationsText({ allocations, allocationsVary }: Cost): string {
  return `${allocationsVary ? "~" : ""}${figure(Number(allocations.toFixed(2)))}`;
}

/** With the parameter that grows, where a signature has several rows. */
export function rowName({ name, grows }: PerformanceRow, rows: readonly PerformanceRow[]): string {
  return rows.some((other) => other.name === name && other.grows !== grows) ? `${name}: ${grows}` : name;
}

function remark(row: PerformanceRow, point: PerformancePoint): string {
  const { base, comparison, blockCopies, nanoseconds } = point;
  if (base !== undefined) {
    const verdict = comparison === "no-worse" ? "" : `: ${comparison?.replace("-", " ")}`;
    return `${rounded(nanoseconds.value / base.nanoseconds.value)}× base, which allocates ${allocationsText(base)}${verdict}`;
  }
  const growth = point === row.points.at(-1) && row.exponent !== undefined ? [`n^${row.exponent.toFixed(2)}`] : [];
  return [...growth, ...(blockCopies === undefined ? [] : [`${rounded(blockCopies)} block copies`])].join(", ");
}

export const performanceTitles = ["call", "elements", "time", "95% interval", "C calls", "allocations", ""];

/** The cells below `performanceTitles`. */
export function pointCells(row: PerformanceRow, point: PerformancePoint, rows: readonly PerformanceRow[]): string[] {
  return [
    point === row.points[0] ? rowName(row, rows) : "",
    point.size === undefined ? "" : figure(point.size),
    duration(point.nanoseconds.value),
    intervalText(point.nanoseconds),
    rounded(point.directCalls),
    allocationsText(point),
    remark(row, point),
  ];
}
