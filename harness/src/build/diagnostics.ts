import { stripVTControlCharacters } from "node:util";
import { generalised } from "../model/fault.js";
import type { Outcome } from "../runners/runner.js";
import { clipped } from "../support/text.js";

const errorWord = /\berror\b|Error\b|panicked|Exception\b|\.go:\d+:\d+: /;

const isError = (line: string): boolean => errorWord.test(line) && !/\bwarning\b/.test(line);

/** So much of a text, from its start unless its first error would then be lost. */
export function clippedRoundError(text: string, length: number): string {
  if (text.length <= length) return text;
  const lines = text.split("\n");
  const line = lines.findIndex(isError);
  const at = line < 0 ? 0 : lines.slice(0, line).join("\n").length + (lines[line]?.search(errorWord) ?? 0);
  const start = at < length * 0.75 ? 0 : Math.min(at - (length >> 2), text.length - length + 1);
  return clipped(start === 0 ? text : `…${text.slice(start).replace(/^\p{Cs}/u, "")}`, length);
}

function cleanLines(output: string): string[] {
  return stripVTControlCharacters(output)
    .split("\n")
    .map((line) => line.trimEnd().replace(/(?<![\w.])\/\S*?\/(?=(generated|consumer|crate|build|lib)\/)/g, ""))
    .map((line) => clippedRoundError(line, 200))
    .filter((line) => line !== "");
}

/** How a tool's output ends, after its first error if that stands further up. */
export function errorAndEnd(output: string, count = 12): string {
  const lines = cleanLines(output);
  const [error, end] = [lines.findIndex(isError), Math.max(0, lines.length - count)];
  if (error < 0 || error >= end) return lines.slice(end).join("\n");
  const round = lines.slice(Math.max(0, error - 4), Math.min(error + 6, end));
  return [...round, ...(error + 6 < end ? ["…"] : []), ...lines.slice(end)].join("\n");
}

/** The first error of a tool's output, with what stands round it. Paths are relative to the lane's folder. */
export function excerpt(output: string): string {
  const lines = cleanLines(output);
  const start = Math.max(0, lines.findIndex(isError) - 4);
  return lines.slice(start, start + 16).join("\n");
}

/** The line that says what went wrong. That of a panic follows its place. */
export function firstError(output: string): string {
  const lines = cleanLines(output);
  const at = lines.findIndex(isError);
  return (at < 0 ? lines.at(-1) : /panicked at .*:$/.test(lines[at] ?? "") ? lines[at + 1] : lines[at]) ?? "";
}

const errorKinds: readonly (readonly [kind: string, pattern: RegExp])[] = [
  [
    "a name is declared twice",
    /redefin|redeclar|duplicate|already (been )?(defined|declared|contains)|conflicting|defined multiple|more than once|same name/i,
  ],
  [
    "a syntax error",
    /syntax ?error|expect(ed|ing) (?!to|type|argument)|unexpected|unterminated|unclosed|stray|missing terminating|invalid token|keyword/i,
  ],
];

/** Coarse, because the wording of an error changes with the compiler's version and a symptom must not. */
export function errorKind(output: string): string {
  const line = cleanLines(output).find(isError) ?? output;
  return errorKinds.find(([, pattern]) => pattern.test(line))?.[0] ?? "an error";
}

/** How the first error begins, without its place. Further on, a message tends to spell the types at hand. */
export function wordingOf(output: string): string {
  const message = (cleanLines(output).find(isError) ?? "").replace(/^\S*:\d+(:\d+)?:? */, "");
  return generalised(message).split(" ", 4).join(" ");
}

/** Cargo's words when it cannot find what has been downloaded, as while another run rewrites its index. */
export const lacksDownloads = /offline mode \(via `--offline`\)|--offline was specified/;

/** Why a failure says nothing about the code that was given to the tool, if so. */
export function machineTrouble({ exitCode, timedOut, output }: Outcome): string | undefined {
  if (timedOut) return undefined;
  if (exitCode === 126 || exitCode === 127) return "a program is missing, or could not do its work";
  if (lacksDownloads.test(output)) return "cargo does not find a package that it has downloaded";
  if (exitCode === 137) return "it was killed, most likely for lack of memory";
  return /No space left on device|Read-only file system|Cannot allocate memory|Resource temporarily unavailable|OutOfMemoryError/.exec(
    output,
  )?.[0];
}

export interface Cited {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
  /** The line of the output. */
  readonly text: string;
}

/** The places that a tool's output names, in order, by their paths in the lane's folder or by a bare file name. */
export function placesIn(output: string): Cited[] {
  const lines = cleanLines(output).filter((line) => !/\b(warning|note)\b/.test(line));
  return lines.flatMap((text) =>
    [...text.matchAll(/([\w./-]+\.[a-z]+)(?::|\(|", line )(\d+)(?:[:,](\d+))?/g)].map(
      ([, file = "", line, column]) => ({
        file,
        line: Number(line),
        ...(column !== undefined && { column: Number(column) }),
        text,
      }),
    ),
  );
}
