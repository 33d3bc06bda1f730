import type { Files } from "../../support/project-files.js";
import { clipped } from "../../support/text.js";
import { outputChanges } from "./output-diff.js";

const linesShown = 40;

const longestLine = 200;

/** A unified diff, cut to the length of a finding. There is none for equal snapshots. */
export function difference(first: Files, second: Files): string | undefined {
  const lines = outputChanges(first, second).flatMap(({ path, diff }) => [
    `--- ${path in first ? `first/${path}` : "/dev/null"}`,
    `+++ ${path in second ? `second/${path}` : "/dev/null"}`,
    ...(diff === "" ? [] : Buffer.from(diff, "latin1").toString().split("\n")),
  ]);
  if (lines.length === 0) return undefined;
  const rest = lines.length > linesShown ? [`… and ${lines.length - linesShown} more lines`] : [];
  return [...lines.slice(0, linesShown).map((line) => clipped(line, longestLine)), ...rest].join("\n");
}
