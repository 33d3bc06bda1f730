import { existsSync } from "node:fs";
import { readFile, readdir, realpath } from "node:fs/promises";
import { join, relative } from "node:path";
import type { Files } from "./project-files.js";

/** Every file below a folder, with one character for each byte, so that no decoding can hide a difference. */
export async function snapshot(folder: string): Promise<Files> {
  const files: Record<string, string> = {};
  const entries = existsSync(folder) ? await readdir(folder, { recursive: true, withFileTypes: true }) : [];
  for (const entry of entries) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files[relative(folder, path)] = await readFile(path, "latin1");
  }
  return files;
}

/** The text files below a folder, by their paths in it. */
export async function textFiles(folder: string): Promise<Map<string, string>> {
  const root = await realpath(folder).catch(() => undefined);
  const entries = root === undefined ? [] : await readdir(root, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  const files = new Map<string, string>();
  for (const path of paths.sort()) {
    const bytes = /\.(so|a|dll|dylib|wasm)$/.test(path) ? undefined : await readFile(path);
    if (bytes !== undefined) files.set(relative(root ?? "", path), bytes.toString());
  }
  return files;
}
