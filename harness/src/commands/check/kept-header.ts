import { appendFile, readFile, readdir } from "node:fs/promises";
import { join } from "node:path";
import { decode } from "../../model/file/decode.js";
import { clipped } from "../../support/text.js";

/** By their paths, as UTF-8 with plain line ends. */
export type Headers = ReadonlyMap<string, string>;

const mark = "/* not written again */";
const mostShown = 10;

function textOf(bytes: Buffer, path: string): string {
  try {
    return decode(bytes, path);
  } catch {
    // A comment in an older encoding changes no declaration.
    return bytes.toString("latin1");
  }
}

export async function headersBelow(folder: string): Promise<Headers> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile() && /\.h(h|pp|xx)?$/i.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  const headers = new Map<string, string>();
  for (const path of paths.sort()) headers.set(path, textOf(await readFile(path), path).replace(/\r\n?/g, "\n"));
  return headers;
}

/** A generator leaves a file alone that is up to date. With a comment added, it shows which files a build writes. */
export async function markHeaders(headers: Headers): Promise<void> {
  for (const path of headers.keys()) await appendFile(path, `\n${mark}\n`);
}

export function unmarked(headers: Headers): Headers {
  return new Map([...headers].filter(([, text]) => !text.includes(mark)));
}

/** Those that name at least half of the library's symbols, the fullest first. */
export function declaring(headers: Headers, symbols: readonly string[]): [path: string, text: string][] {
  const counted = [...headers].map((header) => {
    const words = new Set(header[1].match(/\w+/g));
    return { header, count: symbols.filter((symbol) => words.has(symbol)).length };
  });
  return counted
    .filter(({ count }) => count > 0 && count * 2 >= symbols.length)
    .sort((a, b) => b.count - a.count)
    .map(({ header }) => header);
}

/** The macros and declarations of a preprocessed header, each on one line, whatever its spacing. */
export function statementsOf(preprocessed: string): Set<string> {
  const tight = (text: string): string => (text.match(/"(?:\\.|[^"\\])*"|\w+|\S/g) ?? []).join(" ");
  const statements = (preprocessed.match(/^#.*/gm) ?? []).map(tight);
  let [depth, open] = [0, ""];
  for (const char of preprocessed.replace(/^#.*|extern\s+"C"\s*\{|\bnamespace\s+\w+\s*\{/gm, "")) {
    if (char === "}" && depth === 0) continue;
    depth += Number(char === "{") - Number(char === "}");
    open += char;
    if (char !== ";" || depth > 0) continue;
    statements.push(tight(open));
    open = "";
  }
  return new Set(statements);
}

/** What only the kept header says, after `-`, and what only a fresh one does, after `+`. */
export function staleLines(kept: ReadonlySet<string>, fresh: ReadonlySet<string>): string[] {
  const only = (sign: string, own: ReadonlySet<string>, other: ReadonlySet<string>): string[] => {
    const lines = [...own].filter((each) => !other.has(each));
    const readable = (line: string): string => line.replace(/ ([,;()[\]])|(?<=[(*[#]) /g, "$1");
    const more = lines.length > mostShown ? [`… and ${lines.length - mostShown} more`] : [];
    return [...lines.slice(0, mostShown).map(readable), ...more].map((line) => `${sign} ${clipped(line, 300)}`);
  };
  return [...only("-", kept, fresh), ...only("+", fresh, kept)];
}
