import { join } from "node:path";
import type { Fault } from "../model/fault.js";
import { folded, stems } from "../model/neutral-names.js";
import { namesOf } from "../model/rewrite.js";
import { textFiles } from "../support/read-files.js";
import type { Batch } from "./batch.js";
import { placesIn, wordingOf } from "./diagnostics.js";

const numberedName = new RegExp(`(?:${Object.values(stems.shared).join("|")})_?\\d+`, "gi");
const linesAbove = 40;

/**
 * The members that a tool's output points to, by the names in it and near the lines that it cites. It is only a
 * guess, which saves a bisection when it is right.
 */
export async function suspectsOf(
  batch: Batch,
  folder: string,
  output: string,
): Promise<Pick<Fault, "suspects" | "cited">> {
  const owners = new Map<string, number>();
  batch.forEach(({ api }, member) => {
    const shared = namesOf(api).filter(({ position }) =>
      ["function", "method", "type", "error-code"].includes(position),
    );
    for (const { name } of shared) if (!owners.has(folded(name))) owners.set(folded(name), member);
  });
  const membersIn = (line: string): number[] =>
    [...(line.match(numberedName) ?? []), ...(line.match(/\w+/g) ?? [])].flatMap(
      (word) => owners.get(folded(word)) ?? [],
    );

  const sources = new Map<string, string[]>();
  for (const part of ["generated", "consumer", "crate/src"]) {
    for (const [path, text] of await textFiles(join(folder, part))) sources.set(`/${part}/${path}`, text.split("\n"));
  }
  const found = new Set<number>();
  const cited = new Map<string, number[]>();
  for (const { file, line, text } of placesIn(output).slice(0, 200)) {
    const lines = [...sources].find(([path]) => path.endsWith(`/${file.replace(/^\.?\//, "")}`))?.[1] ?? [];
    const near = lines.slice(Math.max(0, line - linesAbove), line).reverse();
    // A doc comment stands above what it belongs to.
    const member = [...near, ...lines.slice(line, line + 5)].map(membersIn).find((members) => members.length > 0)?.[0];
    if (member === undefined) continue;
    found.add(member);
    const wording = wordingOf(text);
    cited.set(wording, [...(cited.get(wording) ?? []), member]);
  }
  if (found.size === 0) for (const member of membersIn(output.slice(0, 20_000))) found.add(member);
  return { suspects: [...found], cited };
}
