import { table } from "../src/support/table.js";

/** The lines of one source file that hold code. */
export interface Lines {
  readonly crate: string;
  /** From the crate's folder. */
  readonly path: string;
  readonly reached: number;
  readonly missed: readonly number[];
}

/** From LCOV's text, the files of the published crates whose names begin with the subject's. */
export function ownLines(lcov: string, subject: string): Lines[] {
  const stem = (name: string): string => `${name.replaceAll("_", "-")}-`;
  return lcov.split(/^end_of_record$/m).flatMap((record) => {
    const [, crate, path] = /^SF:.*\/([\w-]+)-\d+\.\d+\.\d+[^/]*\/(src\/.*)$/m.exec(record) ?? [];
    if (crate === undefined || path === undefined || !stem(crate).startsWith(stem(subject))) return [];
    const counts = [...record.matchAll(/^DA:(\d+),(\d+)/gm)];
    const missed = counts.flatMap(([, line, count]) => (count === "0" ? [Number(line)] : []));
    return [{ crate, path, reached: counts.length - missed.length, missed }];
  });
}

export function reachTable(files: readonly Lines[]): string {
  const row = (title: string, own: readonly Lines[]): string[] => {
    const reached = own.reduce((sum, each) => sum + each.reached, 0);
    const all = own.reduce((sum, each) => sum + each.missed.length, reached);
    return [title, `${all}`, `${reached} (${Math.floor((100 * reached) / Math.max(all, 1))}%)`];
  };
  const crates = [...new Set(files.map(({ crate }) => crate))].sort();
  const rows = crates.map((name) =>
    row(
      name,
      files.filter(({ crate }) => crate === name),
    ),
  );
  return table([["crate", "lines", "reached"], ...rows, row("all", files)]);
}

function spans(lines: readonly number[]): string {
  const all = new Set(lines);
  const firsts = lines.filter((line) => !all.has(line - 1));
  const lasts = lines.filter((line) => !all.has(line + 1));
  return firsts.map((first, at) => (first === lasts[at] ? `${first}` : `${first}-${lasts[at]}`)).join(" ");
}

/** A line for each file with code that was never reached, the one with most first. */
export function missedText(files: readonly Lines[]): string {
  return files
    .filter(({ missed }) => missed.length > 0)
    .sort((a, b) => b.missed.length - a.missed.length)
    .map(({ crate, path, missed }) => `${crate}/${path}: ${missed.length} lines: ${spans(missed)}\n`)
    .join("");
}
