import { refuseAt } from "../place.js";

/** What pasting from a page or a chat leaves behind. A parser's own message does not point at these. */
const pasted: readonly (readonly [RegExp, string])[] = [
  [/^\s*```/, "a Markdown fence. Remove the lines of backticks."],
  [/[\u00a0\u2007\u202f]/, "a no-break space. Replace it with an ordinary one."],
  [/[\u2018\u2019\u201c\u201d]/, "curly quotes. Replace them with straight ones."],
];

export function refuseSyntax(text: string, file: string, line: number, problem: string): never {
  const written = text.split("\n", line)[line - 1] ?? "";
  const found = pasted.find(([pattern]) => pattern.test(written));
  return refuseAt(`${file}:${line}`, found ? `${problem} The line has ${found[1]}` : problem);
}
