import { join } from "node:path";
import type { Fault } from "../model/fault.js";
import { folded, numberedNames } from "../model/neutral-names.js";
import { namesOf } from "../model/rewrite.js";
import { textFiles } from "../support/read-files.js";
import { clipped } from "../support/text.js";
import type { Batch } from "./batch.js";
import { awkwardNamesCited } from "./cited-names.js";
import { placesIn, wordingOf } from "./diagnostics.js";

const linesAbove = 40;

/** Finds a file of these parts of a lane's folder, by the end of its path, which is all that some tools give. */
async function sourcesIn(
  folder: string,
  parts: readonly string[],
): Promise<(file: string) => { path: string; lines: string[] } | undefined> {
  const sources: { path: string; lines: string[] }[] = [];
  for (const part of parts) {
    for (const [path, text] of await textFiles(join(folder, part)))
      sources.push({ path: `${part}/${path}`, lines: text.split("\n") });
  }
  return (file) => sources.find(({ path }) => `/${path}`.endsWith(`/${file.replace(/^\.?\//, "")}`));
}

/** The first generated line that a tool's output cites, with two on each side. */
export async function citedLines(folder: string, output: string): Promise<string | undefined> {
  const sourceOf = await sourcesIn(folder, ["generated"]);
  for (const { file, line } of placesIn(output).slice(0, 200)) {
    const source = sourceOf(file);
    if (source === undefined || line > source.lines.length) continue;
    const first = Math.max(1, line - 2);
    const shown = source.lines.slice(first - 1, line + 2).map((text, at) => {
      return `${first + at === line ? ">" : " "} ${String(first + at).padStart(4)} | ${clipped(text, 160)}`;
    });
    return [source.path, ...shown].join("\n");
  }
  return undefined;
}

/**
 * The members that a tool's output points to, by the names in it and near the lines that it cites. It is only a
 * guess, which saves a bisection when it is right.
 */
export async function suspectsOf(
  batch: Batch,
  folder: string,
  output: string,
): Promise<Pick<Fault, "suspects" | "cited" | "named">> {
  const owners = new Map<string, number>();
  batch.forEach(({ api }, member) => {
    const shared = namesOf(api).filter(({ position }) =>
      ["function", "method", "type", "error-code"].includes(position),
    );
    for (const { name } of shared) if (!owners.has(folded(name))) owners.set(folded(name), member);
  });
  const membersIn = (line: string): number[] =>
    [...(line.match(numberedNames) ?? []), ...(line.match(/\w+/g) ?? [])].flatMap(
      (word) => owners.get(folded(word)) ?? [],
    );

  const sourceOf = await sourcesIn(folder, ["generated", "consumer", "crate/src"]);
  const found = new Set<number>();
  const cited = new Map<string, number[]>();
  const places = placesIn(output).slice(0, 200);
  for (const { file, line, text } of places) {
    const lines = sourceOf(file)?.lines ?? [];
    const near = lines.slice(Math.max(0, line - linesAbove), line).reverse();
    // A doc comment stands above what it belongs to.
    const member = [...near, ...lines.slice(line, line + 5)].map(membersIn).find((members) => members.length > 0)?.[0];
    if (member === undefined) continue;
    found.add(member);
    const wording = wordingOf(text);
    cited.set(wording, [...(cited.get(wording) ?? []), member]);
  }
  if (found.size === 0) for (const member of membersIn(output.slice(0, 20_000))) found.add(member);
  const named = awkwardNamesCited(batch, places, (file) => sourceOf(file)?.lines ?? []);
  return { suspects: [...found], cited, ...(named.length > 0 && { named }) };
}
