import { randomUUID } from "node:crypto";
import { copyFile, mkdir, readFile, readdir, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { cacheLimitMegabytes } from "../runners/cache-limit.js";
import { cachedFolder } from "../runners/cache.js";
import { type Waiter, withLock } from "../runners/lock.js";
import type { Outcome } from "../runners/runner.js";
import { machineTrouble } from "./diagnostics.js";

/** Of the limit on the whole cache. */
const share = 0.3;

let store: Promise<string> | undefined;

interface StoredFile {
  readonly name: string;
  readonly bytes: number;
  readonly unusedMs: number;
}

/**
 * The files that do not fit, by their size times how long they have gone unused. By age alone, the large builds of one
 * seed would push out the small ones of known cases and likely names, which every run needs.
 */
export function surplus(files: readonly StoredFile[], capacityBytes: number): string[] {
  const burden = ({ bytes, unusedMs }: StoredFile): number => bytes * Math.max(unusedMs, 1);
  let kept = 0;
  return files
    .toSorted((a, b) => burden(a) - burden(b))
    .flatMap(({ name, bytes }) => ((kept += bytes) > capacityBytes ? [name] : []));
}

/** Once in a run. A run that loses an entry builds it again. */
async function prune(folder: string): Promise<string> {
  const files = await Promise.all(
    (await readdir(folder)).map(async (name): Promise<StoredFile> => {
      const info = await stat(join(folder, name)).catch(() => undefined);
      return { name, bytes: Math.max(info?.size ?? 0, 4096), unusedMs: Date.now() - (info?.mtimeMs ?? 0) };
    }),
  );
  for (const name of surplus(files, share * cacheLimitMegabytes() * 1e6)) await rm(join(folder, name), { force: true });
  return folder;
}

async function entryOf(key: string): Promise<string> {
  store ??= cachedFolder("builds", "files", async () => {}).then(prune);
  return join(await store, key);
}

/** The outcome of an earlier build. If that succeeded, its file is copied to `product`. */
export async function findBuild(key: string, product: string): Promise<Outcome | undefined> {
  const entry = await entryOf(key);
  try {
    const outcome = JSON.parse(await readFile(`${entry}.json`, "utf8")) as Outcome;
    const now = new Date();
    await utimes(`${entry}.json`, now, now);
    if (outcome.exitCode !== 0) return outcome;
    await mkdir(dirname(product), { recursive: true });
    await copyFile(entry, product);
    await utimes(entry, now, now);
    return outcome;
  } catch {
    return undefined;
  }
}

/** Each file arrives whole and the record last, so that neither a kill nor another run leaves a half that is trusted. */
export async function keepBuild(key: string, product: string, outcome: Outcome): Promise<void> {
  const entry = await entryOf(key);
  const part = `${entry}.${randomUUID()}`;
  if (outcome.exitCode === 0) {
    await copyFile(product, part);
    await rename(part, entry);
  }
  await writeFile(part, JSON.stringify(outcome));
  await rename(part, `${entry}.json`);
}

/** Whether the same build would end so again, on any machine. */
export function isLasting(outcome: Outcome): boolean {
  const isUpset = outcome.timedOut || outcome.exitCode > 128 || /signal: \d+/.test(outcome.output);
  return !isUpset && !machineTrouble(outcome);
}

/**
 * Runs a build that makes one file, unless an earlier run has done the same. `key` must cover all that the build
 * depends on. A compiler's errors are kept too; a failure of the machine is not.
 */
export async function storedBuild(
  key: string,
  product: string,
  build: () => Promise<Outcome>,
  waiter?: Waiter,
): Promise<Outcome> {
  const buildOnce = async (): Promise<Outcome> => {
    const stored = await findBuild(key, product);
    if (stored) return stored;
    const outcome = await build();
    if (isLasting(outcome)) await keepBuild(key, product, outcome);
    return outcome;
  };
  return (
    (await findBuild(key, product)) ??
    withLock(`${await entryOf(key)}.lock`, buildOnce, waiter, "building the same library")
  );
}
