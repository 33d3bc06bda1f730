import { existsSync } from "node:fs";
import { mkdir, rm, utimes, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import envPaths from "env-paths";
import { digest } from "../support/digest.js";
import { UsageError, messageOf } from "../support/errors.js";
import { type Lock, type Waiter, waitForLock, withLock } from "./lock.js";
import { removeTree } from "./remove-tree.js";

export function cacheDir(): string {
  const chosen = process.env["BINDCHECK_CACHE"];
  return chosen ? resolve(chosen) : envPaths("bindcheck", { suffix: "" }).cache;
}

/** Where locks and the record of entries live. The record is how `clean` tells our folders from anyone else's. */
export function ledgerPath(...parts: string[]): string {
  return join(cacheDir(), ".bindcheck", ...parts);
}

/** Every run shares this lock, and `clean` needs it alone. */
export function inUseLockPath(): string {
  return ledgerPath("in-use");
}

/** Keeps `clean` away until the lock is released. */
export function holdCache(waiter?: Waiter): Promise<Lock> {
  return waitForLock(inUseLockPath(), "shared", waiter, "tidying the cache").catch(refuseCache);
}

/** For a failure to write the cache's first file. */
export function refuseCache(error: unknown): never {
  throw new UsageError(
    `The cache cannot be used: ${messageOf(error)}. Set BINDCHECK_CACHE to a folder that you can write.`,
  );
}

/**
 * The folder for `key`, filled on first use. It is filled at its final path, because cargo records absolute paths,
 * so a marker written last tells a whole folder from one whose filling was cut short.
 */
export async function cachedFolder(
  area: string,
  key: string,
  fill: (dir: string) => Promise<void>,
  waiter?: Waiter,
): Promise<string> {
  const { dir, record } = entry(area, key);
  if (isCached(area, key)) return used(dir, record);
  await withLock(
    join(record, "lock"),
    async () => {
      if (isCached(area, key)) return;
      if (existsSync(dir) && !existsSync(join(record, "claimed"))) {
        throw new UsageError(`${dir} was not made by bindcheck. Move it, or set BINDCHECK_CACHE to another folder.`);
      }
      await rm(join(record, "complete"), { force: true });
      await writeFile(join(record, "claimed"), "");
      await removeTree(dir);
      await mkdir(dir, { recursive: true });
      await fill(dir);
      await writeFile(join(record, "complete"), "");
    },
    waiter,
    `filling ${dir}`,
  );
  return used(dir, record);
}

/** The folders that this process has asked for. */
export const usedFolders = new Set<string>();

/** The marker's time tells when its entry was last used. */
async function used(dir: string, record: string): Promise<string> {
  const now = new Date();
  if (usedFolders.size < usedFolders.add(dir).size) await utimes(join(record, "complete"), now, now).catch(() => {});
  return dir;
}

export function isCached(area: string, key: string): boolean {
  const { dir, record } = entry(area, key);
  return existsSync(join(record, "complete")) && existsSync(dir);
}

function entry(area: string, key: string): { dir: string; record: string } {
  const parts = [folderName(area), folderName(key)];
  return { dir: join(cacheDir(), ...parts), record: ledgerPath("entries", ...parts) };
}

/** Any text may be a key. The digest keeps apart those that differ only in what a file name cannot hold. */
function folderName(text: string): string {
  if (/^\w[\w.@+-]{0,99}$/.test(text)) return text;
  return `${text.replace(/[^\w@+-]+/g, "_").slice(0, 60)}-${digest(text)}`;
}
