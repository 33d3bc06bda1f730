import { structuredPatch } from "diff";
import type { FileChange } from "../../model/results/report.js";
import type { Files } from "../../support/project-files.js";
import { clipped } from "../../support/text.js";

/** Beyond this many changed lines a diff takes long, and nobody reads it. */
const maxEditLength = 4000;
const longestDiff = 40_000;

export function outputChanges(base: Files, head: Files): FileChange[] {
  const paths = [...new Set([...Object.keys(base), ...Object.keys(head)])].sort();
  return paths.filter((path) => base[path] !== head[path]).map((path) => changeOf(path, base[path], head[path]));
}

function changeOf(path: string, before = "", after = ""): FileChange {
  const patch = structuredPatch(path, path, before, after, undefined, undefined, { context: 3, maxEditLength });
  if (patch === undefined) {
    const [removed, added] = [before, after].map((text) => text.match(/.*\n|.+/g)?.length ?? 0) as [number, number];
    return { path, added, removed, diff: `More than ${maxEditLength} lines differ, so the file counts as replaced.` };
  }
  const count = (mark: string): number =>
    patch.hunks.flatMap(({ lines }) => lines).filter((line) => line.startsWith(mark)).length;
  const hunks = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  return { path, added: count("+"), removed: count("-"), diff: clipped(hunks.join("\n"), longestDiff) };
}
