import { existsSync } from "node:fs";
import { readFile, readdir } from "node:fs/promises";
import { join, relative } from "node:path";
import { outputChanges } from "../../gate/output-diff.js";
import { clipped } from "../../report/text.js";
import type { Files } from "../../support/project-files.js";

/** Every file below a folder, with one character for each byte, so that no decoding can hide a difference. */
export async function snapshot(folder: string): Promise<Files> {
  const files: Record<string, string> = {};
  const entries = existsSync(folder) ? await readdir(folder, { recursive: true, withFileTypes: true }) : [];
  for (const entry of entries) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files[relative(folder, path)] = await readFile(path, "latin1");
  }
  return files;
}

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
