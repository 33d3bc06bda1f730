/** A double-quoted string that YAML and JSON read alike, with whatever is invisible or breaks a line escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u00a0\u00ad\u061c\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff\ufffe\uffff]/g,
    (unit) => {
      return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    },
  );
}

/** The user's text, safe and short enough for a message. */
export function shown(text: string): string {
  return quoted(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, at) => at);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + Number(from[i] !== to[j])));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}

/** `Did you mean "x"?` where a known word is near, and otherwise the given remedy. */
export function didYouMean(word: string, known: Iterable<string>, otherwise: string): string {
  if (word.length > 80) return otherwise;
  let best: string | undefined;
  let least = word.length < 4 ? 2 : 3;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best === undefined ? otherwise : `Did you mean ${shown(best)}?`;
}
