import { lineFinder } from "../place.js";

/** The line of a value, and of those inside it by key or by index. */
export interface Lines {
  readonly line: number;
  readonly inside: Map<string | number, Lines>;
}

const token = /#.*|"""[^\\]*?(?:\\[^][^\\]*?)*?"{3,5}|'''[^]*?'{3,5}|"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|[\w+:-]+|[^ \t]/g;

/** The TOML parser keeps no positions. This finds them, in text that the parser has accepted. */
export function tomlLines(text: string): Lines {
  const lineAt = lineFinder(text);
  const tokens = [...text.matchAll(token)].filter(([word]) => !word.startsWith("#"));
  let at = 0;
  const peek = (): string | undefined => tokens[at]?.[0];
  const take = (word: string): boolean => peek() === word && ++at > 0;
  const child = (parent: Lines, key: string | number): Lines => {
    const lines = parent.inside.get(key) ?? { line: lineAt(tokens[at]?.index ?? 0), inside: new Map() };
    parent.inside.set(key, lines);
    return lines;
  };
  const lastTable = (lines: Lines): Lines => lines.inside.get(lines.inside.size - 1) ?? lines;
  const dottedKey = (table: Lines): Lines => {
    let lines = table;
    do {
      lines = child(lastTable(lines), (peek() ?? "").replace(/^["']|["']$/g, ""));
      at++;
    } while (take("."));
    return lines;
  };
  const pair = (table: Lines): void => {
    const lines = dottedKey(table);
    take("=");
    value(lines);
  };
  const until = (end: string | undefined, read: () => void): void => {
    while (at < tokens.length && peek() !== end) if (!take("\n") && !take(",")) read();
    at++;
  };
  const value = (lines: Lines): void => {
    if (take("[")) until("]", () => value(child(lines, lines.inside.size)));
    else if (take("{")) until("}", () => pair(lines));
    else
      do at++;
      while (!["\n", ",", "]", "}", undefined].includes(peek()));
  };

  const root: Lines = { line: 1, inside: new Map() };
  let table = root;
  until(undefined, () => {
    if (!take("[")) return pair(table);
    const isArray = take("[");
    table = dottedKey(root);
    if (isArray) table = child(table, table.inside.size);
    at += isArray ? 2 : 1;
  });
  return root;
}
