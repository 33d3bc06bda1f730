import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, posix } from "node:path";
import { z } from "zod";
import { UsageError, messageOf } from "../support/errors.js";
import { type OutFile, writeWhole } from "../support/write-files.js";
import { jsonText, readValid } from "./json-file.js";

/** Records each file that we wrote, with its hash. A file that has changed since then is the user's. */
const manifestName = ".bindcheck-files.json";

export function isInnerPath(path: string): boolean {
  return path.split(/[/\\]/).every((part) => part !== "" && part !== "." && part !== "..");
}

const manifestSchema = z.object({ files: z.record(z.string().refine(isInnerPath), z.string()) });
const remedy = "Move it, or choose another folder with --out.";

/** Refuses a folder in which these files and a `cases` folder could not be written. It changes nothing. */
export function checkOutFolder(out: string, fileNames: readonly string[]): void {
  try {
    let existing = out;
    while (entryAt(existing) === undefined) existing = dirname(existing);
    if (!fs.statSync(existing).isDirectory()) throw new UsageError(`${existing} is not a folder. ${remedy}`);
    fs.rmdirSync(fs.mkdtempSync(join(existing, ".bindcheck-")));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`Cannot write to ${out} (${messageOf(error)}). Choose another folder with --out.`);
  }
  const isFree = freePaths(out);
  const taken = isFree("cases/*") ? fileNames.find((name) => !isFree(name)) : "cases";
  if (taken !== undefined) {
    throw new UsageError(`${join(out, taken)} is in the way: bindcheck did not write it, or it was edited. ${remedy}`);
  }
}

/** Tells whether a file can be written at a path without harm to anything that is not ours. */
export function freePaths(out: string): (path: string) => boolean {
  const ours = new Set(ownFiles(out));
  return (path) => ours.has(path) || (entryAt(join(out, path)) === undefined && hasPlainParents(out, path));
}

/** Puts these files in place of those that we wrote last time. */
export function replaceOwnFiles(out: string, files: readonly OutFile[]): void {
  for (const path of ownFiles(out)) {
    fs.rmSync(join(out, path));
    for (const parent of parentsOf(path)) {
      if (fs.readdirSync(join(out, parent)).length === 0) fs.rmdirSync(join(out, parent));
    }
  }
  // The manifest goes first, so that a run that is killed here leaves nothing that the next takes for foreign.
  const manifest = { files: Object.fromEntries(files.map(({ path, content }) => [path, hashOf(content)])) };
  for (const file of [{ path: manifestName, content: jsonText(manifest) }, ...files]) writeWhole(out, file);
}

function ownFiles(out: string): string[] {
  const manifest = join(out, manifestName);
  if (entryAt(manifest) === undefined) return [];
  const { files } = readValid(manifestSchema, manifest, { what: "bindcheck's list of its own files", remedy });
  return Object.keys(files).filter((path) => {
    const file = join(out, path);
    return hasPlainParents(out, path) && entryAt(file)?.isFile() && hashOf(fs.readFileSync(file)) === files[path];
  });
}

/** A link on the way would lead out of the folder. */
function hasPlainParents(out: string, path: string): boolean {
  return parentsOf(path).every((parent) => entryAt(join(out, parent))?.isDirectory() ?? true);
}

/** The innermost first. */
function parentsOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === "." ? [] : [parent, ...parentsOf(parent)];
}

function entryAt(path: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw error;
  }
}

function hashOf(content: Buffer | string): string {
  return createHash("sha256").update(content).digest("hex");
}
