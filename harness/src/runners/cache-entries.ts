import { existsSync } from "node:fs";
import { readdir, rm, rmdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { cacheDir, ledgerPath } from "./cache.js";
import { tryLock } from "./lock.js";
import { removeTree } from "./remove-tree.js";
import { runTethered } from "./tethered.js";

export interface CacheEntry {
  readonly dir: string;
  /** The folder of its lock and markers. */
  readonly record: string;
}

/** The folders that bindcheck made, whole or not. Whatever else the cache folder holds is someone else's. */
export async function cacheEntries(): Promise<CacheEntry[]> {
  const names = (...parts: string[]): Promise<string[]> => readdir(ledgerPath("entries", ...parts)).catch(() => []);
  const entries: CacheEntry[] = [];
  for (const area of await names()) {
    for (const key of await names(area)) {
      entries.push({ dir: join(cacheDir(), area, key), record: ledgerPath("entries", area, key) });
    }
  }
  return entries.filter(({ record }) => existsSync(join(record, "claimed")));
}

export async function megabytesOf(entries: readonly CacheEntry[]): Promise<number> {
  if (entries.length === 0) return 0;
  const { output } = await runTethered(["du", "-sk", ...entries.map(({ dir }) => dir)]);
  return [...output.matchAll(/^(\d+)\s/gm)].reduce((sum, [, kilobytes]) => sum + Number(kilobytes), 0) / 1000;
}

/** Returns `false` for one that is being filled. */
export async function removeEntry({ dir, record }: CacheEntry): Promise<boolean> {
  const lock = await tryLock(join(record, "lock"), "exclusive");
  if (!lock) return false;
  try {
    // In this order, a clean that is cut short leaves an entry that is still ours and no longer trusted.
    await rm(join(record, "complete"), { force: true });
    await removeTree(dir);
    await rm(join(record, "claimed"));
    await rmdir(dirname(dir)).catch(() => undefined);
    return true;
  } finally {
    await lock.release();
  }
}
