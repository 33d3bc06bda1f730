import { readFileSync } from "node:fs";
import { type Code, linesOf } from "../support/code.js";
import { type Files, projectPath } from "../support/project-files.js";
import { artifactFiles } from "./consumer.js";

/** Programs from `consumers/layout/`, by their names. */
export function probeFiles(...names: string[]): Files {
  return Object.fromEntries(names.map((name) => [name, readFileSync(projectPath("consumers/layout", name), "utf8")]));
}

/** A program made of those files, and the lines that run it with the library named as it is for a consumer. */
export function probeScript(names: readonly string[], lines: Code): Reflection {
  const library = `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles.shared}"`;
  return { files: probeFiles(...names), script: linesOf([library, lines]).join("\n") };
}

/**
 * A program that loads the bindings and asks the language's runtime what they declare. It writes `run/declared.jsonl`,
 * with a line `{ symbol, prototype }` for each of the library's functions and a line `{ struct }` for each struct, in
 * the terms of `Shape`.
 */
export interface Reflection {
  /** They go into `run/`. */
  readonly files: Files;
  /** Runs in the lane's folder, after the build. */
  readonly script: string;
}
