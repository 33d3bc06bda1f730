import { folded } from "../../model/neutral-names.js";
import { append } from "../../support/append.js";
import { withoutComments } from "../../support/source-text.js";
import { type Markers, markersIn } from "./markers.js";

export const identifiers = /[\p{L}\p{N}_$]+/gu;

/** Stands before each identifier of a string literal. */
const inString = "\u0001";
const tokenPattern = new RegExp(String.raw`${inString}?${identifiers.source}|[^\s\x60@]`, "gu");

type Line = readonly string[];

/** Checksums and lengths follow from names, so all numbers count as one. */
function numberless(token: string): string {
  return /^\W?\d/.test(token) ? "0" : token.replace(/(?<=_)[0-9a-f]{16,}$/, "0");
}

/** Backticks and `@` only escape a name, and are left out. A template may start a declaration on the line that ends the last. */
function linesOf(sources: readonly string[]): Line[] {
  const flagged = (literal: string): string => literal.replace(identifiers, (word) => inString + word);
  return sources
    .flatMap((source) => withoutComments(source, flagged).split(/\n|(?<=\})/))
    .map((line) => (line.match(tokenPattern) ?? []).map(numberless));
}

/** The distinct lines of which there are more in `lines` than in `others`. */
function beyond(lines: readonly Line[], others: readonly Line[]): Line[] {
  const spare = new Map<string, number>();
  for (const line of others) spare.set(line.join(" "), (spare.get(line.join(" ")) ?? 0) + 1);
  const found = new Map<string, Line>();
  for (const line of lines) {
    const text = line.join(" ");
    const left = spare.get(text) ?? 0;
    if (left > 0) spare.set(text, left - 1);
    else found.set(text, line);
  }
  return [...found.values()];
}

const isMarked = (token: string): boolean => markersIn(token).length > 0;
const bare = (token: string): string => token.replace(inString, "");

const beginsAlike = (one: string, other: string): boolean => /^\p{Lu}/u.test(one) === /^\p{Lu}/u.test(other);

type Fits = (marked: string, real: string) => boolean;

/** Pairs each marked line with the real lines that differ from it only in names that fit. */
function paired(marked: readonly Line[], real: readonly Line[], fits: Fits): [Line, Line][] {
  const byLength = new Map<number, Line[]>();
  for (const line of real) append(byLength, line.length, line);
  return marked.flatMap((line) => {
    const slots = line.map(isMarked);
    const isAlike = (other: Line): boolean =>
      line.every((token, at) => slots[at] || token === other[at]) &&
      line.every((token, at) => !slots[at] || fits(token, other[at] ?? ""));
    return (byLength.get(line.length) ?? []).filter(isAlike).map((other): [Line, Line] => [line, other]);
  });
}

/**
 * Lays a generator's output beside its output for the same interface with markers. Gives each identifier of the latter
 * that holds a marker, with what stands in its place in the former. That is nothing unless all such places agree.
 */
export function alignedNames(
  real: readonly string[],
  marked: readonly string[],
  markers: Markers,
): Map<string, string | undefined> {
  const [realLines, markedLines] = [linesOf(real), linesOf(marked)];
  const changed = beyond(realLines, markedLines);
  const sought = beyond(markedLines, realLines).filter((line) => line.some(isMarked));
  const recased = paired(sought, changed, (token, other) => folded(markers.unmarked(token)) === folded(other));
  // What is left may have been given a further word, as in `fromValue`.
  const taken = new Set(recased.flat());
  const left = (lines: readonly Line[]): Line[] => lines.filter((line) => !taken.has(line));
  const extended = paired(
    left(sought),
    left(changed),
    (token, other) => /[\p{L}_]/u.test(other) && markers.wordsIn(token).every((w) => folded(other).includes(folded(w))),
  );

  const seen = new Map<string, string[]>();
  for (const [line, other] of [...recased, ...extended])
    for (const [at, token] of line.entries()) if (isMarked(token)) append(seen, token, bare(other[at] ?? ""));
  const tokens = new Set(sought.flat().filter(isMarked));
  return new Map(
    [...tokens].map(bare).map((token) => {
      // A string may hold the name as it was declared, for a message. It counts only where no code has the name.
      const all = new Set(seen.get(tokens.has(token) ? token : inString + token));
      // One word may be `none` as a variant and `None` as an error's code, on lines that are otherwise alike.
      const [only, other] =
        all.size > 1 && !markers.hasNamesake(token) ? [...all].filter((name) => beginsAlike(name, token)) : all;
      return [token, other === undefined ? only : undefined];
    }),
  );
}
