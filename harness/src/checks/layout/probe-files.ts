import { readFileSync } from "node:fs";
import { artifactFiles } from "../../languages/consumer.js";
import { type Code, linesOf } from "../../support/code.js";
import { type Files, projectPath } from "../../support/project-files.js";
import type { Reflection } from "./promises.js";

/** Programs from `consumers/layout/`, by their names. */
export function probeFiles(...names: string[]): Files {
  return Object.fromEntries(names.map((name) => [name, readFileSync(projectPath("consumers/layout", name), "utf8")]));
}

/** A program made of those files, and the lines that run it with the library named as it is for a consumer. */
export function probeScript(names: readonly string[], lines: Code): Reflection {
  const library = `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles.shared}"`;
  return { files: probeFiles(...names), script: linesOf([library, lines]).join("\n") };
}
