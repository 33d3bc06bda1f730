import type { Fault } from "../model/fault.js";
import { folded, numberedNames } from "../model/neutral-names.js";
import { namesOf } from "../model/rewrite.js";
import { distinct } from "../support/distinct.js";
import type { Batch } from "./batch.js";
import type { Cited } from "./diagnostics.js";

type Named = NonNullable<Fault["named"]>[number];

const linesAbove = 150;
const linesBeside = 3;

/** `getMessage` and `Fault0_message` both tell of `message`. */
function tellsOf(token: string, word: string): boolean {
  const bare = folded(token.replace(numberedNames, ""));
  return [bare, bare.replace(/^(get|set|probe)+/, "")].includes(folded(word));
}

/** The identifiers that an error is about, the likeliest first: at its column, in its quotes, then on and near its line. */
function tokensOf({ line, column, text }: Cited, lines: readonly string[]): string[][] {
  const own = lines[line - 1] ?? "";
  const atColumn = [...own.matchAll(/\w+/g)].filter(
    ({ 0: token, index }) => index + token.length >= (column ?? Infinity),
  );
  const quoted = text.match(/(?<=\W['"`‘])[^'"`’]+/g) ?? [];
  const near = lines.slice(Math.max(0, line - 1 - linesBeside), line + linesBeside);
  return [atColumn.slice(0, 1).map(([token]) => token), quoted, [own], near].map((texts) =>
    texts.flatMap((each) => each.match(/\w+/g) ?? []),
  );
}

/** The awkward names that a tool's errors point to. It is only a guess, and each must then fail alone. */
export function awkwardNamesCited(
  batch: Batch,
  places: readonly Cited[],
  linesOf: (file: string) => readonly string[],
): Named[] {
  const all = batch.flatMap(({ trial }, member) => (trial.awkward?.words ?? []).map((word) => ({ member, word })));
  if (all.length === 0) return [];
  const owners = new Map(batch.flatMap(({ api }, member) => namesOf(api).map(({ name }) => [folded(name), member])));
  const ranked = places.flatMap((place) => {
    const lines = linesOf(place.file);
    const above = [place.text, ...lines.slice(Math.max(0, place.line - linesAbove), place.line).reverse()];
    const owner = above.flatMap((line) => line.match(numberedNames) ?? []).map((name) => owners.get(folded(name)))[0];
    return tokensOf(place, lines).flatMap((tokens, rank) => {
      const told = all.filter(({ word }) => tokens.some((token) => tellsOf(token, word)));
      const own = told.filter(({ member }) => member === owner);
      // One word may stand in many crowds.
      return own.length > 0 ? own.map((each) => ({ each, rank })) : told.map((each) => ({ each, rank: rank + 1.5 }));
    });
  });
  return distinct(ranked.sort((a, b) => a.rank - b.rank).map(({ each }) => each));
}
