import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { z } from "zod";
import { tryPassingLock } from "../runners/lock.js";
import { UsageError, messageOf } from "../support/errors.js";
import type { OutFile } from "../support/write-files.js";
import { jsonText, readValid } from "./json-file.js";

/** Records each file that we wrote, with its hash. A file that has changed since then is the user's. */
const manifestName = ".bindcheck-files.json";

export function isInnerPath(path: string): boolean {
  return path.split(/[/\\]/).every((part) => part !== "" && part !== "." && part !== "..");
}

const lockName = ".bindcheck-lock";
const stagingName = ".bindcheck-new";

const hashes = z.record(z.string().refine(isInnerPath), z.string());
/** `replaced` is there only while one report takes another's place. */
const manifestSchema = z.object({ files: hashes, replaced: hashes.optional() });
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

/** Does some work with the folder to itself. A second run is refused, since it would erase the first one's cases. */
export async function holdingFolder<T>(out: string, work: () => Promise<T>): Promise<T> {
  const made = fs.mkdirSync(out, { recursive: true });
  const lock = await tryPassingLock(join(out, lockName));
  if (lock === undefined)
    throw new UsageError(`Another run is writing to ${out}. Wait for it to end, or choose another folder with --out.`);
  try {
    return await work();
  } finally {
    await lock.release();
    if (made !== undefined) removeEmptyParents(dirname(made), relative(dirname(made), join(out, lockName)));
  }
}

/**
 * Puts these files in place of those that we wrote last time. All that needs room on the disk is done first, so the old
 * ones are still whole if that fails.
 */
export function replaceOwnFiles(out: string, files: readonly OutFile[]): void {
  const staging = join(out, stagingName);
  const old = ownFiles(out);
  const manifest = { files: Object.fromEntries(files.map(({ path, content }) => [path, hashOf(content)])) };
  const replaced = Object.fromEntries(old.map((path) => [path, hashOf(fs.readFileSync(join(out, path)))]));
  // With the first manifest, a run that is killed here leaves nothing that the next takes for foreign.
  const steps: OutFile[] = [
    { path: manifestName, content: jsonText({ ...manifest, replaced }) },
    ...files,
    { path: manifestName, content: jsonText(manifest) },
  ];
  fs.rmSync(staging, { recursive: true, force: true });
  try {
    fs.mkdirSync(staging);
    for (const [at, { path, content, mode }] of steps.entries()) {
      fs.writeFileSync(join(staging, String(at)), content, { mode });
      fs.mkdirSync(dirname(join(out, path)), { recursive: true });
    }
    for (const [at, { path }] of steps.slice(0, -1).entries())
      fs.renameSync(join(staging, String(at)), join(out, path));
    for (const path of old) if (!Object.hasOwn(manifest.files, path)) fs.rmSync(join(out, path));
    fs.renameSync(join(staging, String(steps.length - 1)), join(out, manifestName));
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
    for (const path of [...old, ...Object.keys(manifest.files)]) removeEmptyParents(out, path);
  }
}

function removeEmptyParents(root: string, path: string): void {
  for (const parent of parentsOf(path).map((each) => join(root, each))) {
    if (entryAt(parent)?.isDirectory() && fs.readdirSync(parent).length === 0) fs.rmdirSync(parent);
  }
}

function ownFiles(out: string): string[] {
  const manifest = join(out, manifestName);
  if (entryAt(manifest) === undefined) return [];
  const expected = { what: "bindcheck's list of its own files", remedy };
  const { files, replaced = {} } = readValid(manifestSchema, manifest, expected);
  return Object.keys({ ...replaced, ...files }).filter((path) => {
    const file = join(out, path);
    if (!hasPlainParents(out, path) || !entryAt(file)?.isFile()) return false;
    return [files[path], replaced[path]].includes(hashOf(fs.readFileSync(file)));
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
