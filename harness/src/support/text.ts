/** Controls, marks that reorder or hide text, halves of surrogate pairs, and what XML cannot hold. */
const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff\ufffe\uffff]/gu;

function escaped(character: string): string {
  return `\\u{${character.charCodeAt(0).toString(16)}}`;
}

/** Text of several lines that can do nothing to a terminal or a parser but be shown. */
export function printable(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(unprintable, (c) => (c === "\n" || c === "\t" ? c : escaped(c)));
}

/** The same on one line. */
export function oneLine(text: string): string {
  return printable(text).replace(/[\n\t]+/g, " ");
}

export function indented(text: string, by: number): string {
  return text.trimEnd().replace(/^(?=.)/gm, " ".repeat(by));
}

export function clipped(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, "")}…`;
}

export function figure(count: number): string {
  return count.toLocaleString("en-US");
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** For HTML and XML alike, in content and in quoted attributes. */
export function markupText(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/);
}

export function wordSet(text: string): ReadonlySet<string> {
  return new Set(wordsOf(text));
}
