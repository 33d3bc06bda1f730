import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const here = dirname(fileURLToPath(import.meta.url));

/** This file runs from `harness/src/support` under the tests and from `dist/support` when built. */
const root = join(here, here.endsWith(join("src", "support")) ? "../../.." : "../..");

/** A path inside bindcheck's own package. */
export function projectPath(...parts: string[]): string {
  return join(root, ...parts);
}

export const subjectsFolder = "harness/src/subjects";

/** Text files by their relative path, with forward slashes. */
export type Files = Readonly<Record<string, string>>;

/** Every file below one of bindcheck's folders, with `prefix` put before each path. */
export function projectFiles(folder: string, prefix = ""): Files {
  const base = projectPath(folder);
  const entries = readdirSync(base, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(base, join(entry.parentPath, entry.name)).split(sep).join("/"))
    .filter((path) => !/(^|\/)(target|__pycache__|node_modules)\//.test(path))
    .sort();
  return Object.fromEntries(entries.map((path) => [prefix + path, readFileSync(join(base, path), "utf8")]));
}

/** The hand-kept sources in a subject's folder, which are shipped as they are: `boltffi/files/c`. */
export function subjectFiles(folder: string, prefix = ""): Files {
  return projectFiles(join(subjectsFolder, folder), prefix);
}

export function below(folder: string, files: Files = {}): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}
