import { readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { UsageError } from "../support/errors.js";
import { type CacheEntry, cacheEntries, megabytesOf, removeEntry } from "./cache-entries.js";
import { cacheDir, inUseLockPath, usedFolders } from "./cache.js";
import { tryLock } from "./lock.js";

const longestUnusedDays = 30;
const dayMilliseconds = 86_400_000;

export function cacheLimitMegabytes(): number {
  const given = process.env["BINDCHECK_CACHE_LIMIT"] || "10GB";
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([MG])B$/i.exec(given) ?? [];
  if (unit === undefined)
    throw new UsageError(`BINDCHECK_CACHE_LIMIT is "${given}". Write a size, such as 500MB or 4GB.`);
  return Number(amount) * (unit.toUpperCase() === "G" ? 1000 : 1);
}

async function timeOf(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.mtimeMs ?? 0;
}

/** An entry is measured again only if it has been used since, and so may have grown. */
async function weighed(entry: CacheEntry): Promise<CacheEntry & { usedAt: number; megabytes: number }> {
  const [file, usedAt] = [join(entry.record, "megabytes"), await timeOf(join(entry.record, "complete"))];
  const isCurrent = usedAt > 0 && (await timeOf(file)) > usedAt && !usedFolders.has(entry.dir);
  if (!isCurrent) await writeFile(file, String(await megabytesOf([entry])));
  return { ...entry, usedAt, megabytes: Number(await readFile(file, "utf8")) };
}

/**
 * Removes what has gone longest unused until the cache is within its limit, and whatever has gone unused for a month.
 * Of one day's, the largest goes first. What this process has used stays. The caller has the cache to itself. Returns the sizes of what went.
 */
export async function trimCache(): Promise<number[]> {
  const all: Awaited<ReturnType<typeof weighed>>[] = [];
  for (const entry of await cacheEntries()) all.push(await weighed(entry));
  // Compiled dependencies are of no use without the downloads that they were built from, so those go last.
  const day = ({ dir, usedAt }: (typeof all)[number]): number =>
    dir === join(cacheDir(), "cargo", "home") ? Number.MAX_SAFE_INTEGER : Math.floor(usedAt / dayMilliseconds);
  let excess = all.reduce((sum, { megabytes }) => sum + megabytes, 0) - cacheLimitMegabytes();
  const oldest = Date.now() - longestUnusedDays * dayMilliseconds;
  const removed: number[] = [];
  for (const entry of all.sort((a, b) => day(a) - day(b) || b.megabytes - a.megabytes)) {
    if (usedFolders.has(entry.dir) || (excess <= 0 && entry.usedAt >= oldest) || !(await removeEntry(entry))) continue;
    excess -= entry.megabytes;
    removed.push(entry.megabytes);
  }
  return removed;
}

/** For the end of a run. While another uses the cache, that one will do it. */
export async function trimCacheIfIdle(): Promise<void> {
  const lock = await tryLock(inUseLockPath(), "exclusive");
  if (lock) await trimCache().finally(() => lock.release());
}
