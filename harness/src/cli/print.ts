import { relative } from "node:path";
import type { Report } from "../model/results/report.js";
import { terminalSummary } from "../report/terminal/summary.js";
import { printable } from "../support/text.js";

export function notify(message: string): void {
  process.stdout.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`error: ${printable(message)}\n`);
}

/** A path as the user would type it. */
export function shown(path: string): string {
  const near = relative(".", path);
  return near.startsWith("..") ? path : near || ".";
}

/** `out` is absent where the report was not written. */
export function printSummary(report: Report, out: string | undefined): void {
  const color = process.stdout.isTTY === true && process.stdout.hasColors();
  process.stdout.write(terminalSummary(report, { out: out && shown(out), color }));
}
