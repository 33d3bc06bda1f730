import type { FileChange, GateLane } from "../model/results/report.js";
import { counted, figure } from "../support/text.js";

function linesText(changes: readonly FileChange[]): string {
  const total = (key: "added" | "removed"): string => figure(changes.reduce((sum, change) => sum + change[key], 0));
  return `+${total("added")} −${total("removed")}`;
}

export function gateLaneText({ skipped, baseCached, changes }: GateLane): string {
  if (skipped) return "skipped: the output and the library are identical";
  const output =
    changes.length > 0
      ? `${counted(changes.length, "file")} changed, ${linesText(changes)}`
      : "no change in the sample";
  return baseCached ? `${output}; base's results came from the cache` : output;
}

export function changeText(change: FileChange): string {
  return `${change.path}, ${linesText([change])}`;
}
