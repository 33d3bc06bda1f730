import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { cacheDir, ledgerPath } from "./cache.js";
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
