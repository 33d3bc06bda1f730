import { UsageError } from "../support/errors.js";
import { cacheEntries, megabytesOf, removeEntry } from "./cache-entries.js";
import { trimCache } from "./cache-limit.js";
import { cacheDir, inUseLockPath, refuseCache } from "./cache.js";
import { runLabel } from "./container/container-runner.js";
import { findEngine, type Engine, type EngineName } from "./container/engine.js";
import { describeSize } from "./describe-size.js";
import { currentTags, imagePrefix } from "./images/tags.js";
import { tryLock } from "./lock.js";
import { lastLines } from "./tethered.js";
import { sweepDeadRuns } from "./workspace.js";

export interface CleanOptions {
  readonly engine?: EngineName;
  /** Removes only what has long gone unused or is beyond the cache's limit, and images that no lane needs now. */
  readonly unused?: boolean;
  notify(message: string): void;
}

/** Removes bindcheck's cache entries and images, and nothing else. Refuses while a run uses the cache. */
export async function clean(options: CleanOptions): Promise<void> {
  const lock = await tryLock(inUseLockPath(), "exclusive").catch(refuseCache);
  if (!lock)
    throw new UsageError(`Another bindcheck is using ${cacheDir()}. Run \`bindcheck clean\` when it has ended.`);
  try {
    await cleanCache(options);
    await sweepDeadRuns();
    const { engine } = await findEngine(options.engine);
    if (engine) await cleanImages(engine, options);
  } finally {
    await lock.release();
  }
}

async function emptyCache(options: CleanOptions): Promise<number[]> {
  const removed: number[] = [];
  for (const entry of await cacheEntries()) {
    const size = await megabytesOf([entry]);
    if (await removeEntry(entry)) removed.push(size);
    else options.notify(`Kept ${entry.dir}, which is being filled.`);
  }
  return removed;
}

async function cleanCache(options: CleanOptions): Promise<void> {
  const removed = await (options.unused ? trimCache() : emptyCache(options));
  const megabytes = removed.reduce((sum, size) => sum + size, 0);
  options.notify(`Cache entries removed from ${cacheDir()}: ${removed.length} (${describeSize(megabytes)}).`);
}

async function cleanImages(engine: Engine, options: CleanOptions): Promise<void> {
  const containers = (...flags: string[]): Promise<string[]> =>
    lines(engine, ["ps", ...flags, "--quiet", "--filter", `label=${runLabel}`], /^[0-9a-f]+$/);
  // Runs with other caches share the images, and our lock does not see them.
  if ((await containers()).length > 0) {
    options.notify("Kept the images, which another bindcheck is using.");
    return;
  }
  for (const id of await containers("--all")) await engine.cli(["rm", id]);

  const ours = new RegExp(`^${imagePrefix}\\w+:[0-9a-f]{12}$`);
  const kept = options.unused ? currentTags() : [];
  const all = await lines(engine, ["images", "--format", "{{.Repository}}:{{.Tag}}"], ours);
  const tags = all.filter((tag) => !kept.includes(tag));
  let count = 0;
  for (const tag of tags.sort((a, b) => generation(b) - generation(a))) {
    const { ok, output } = await engine.cli(["rmi", tag]);
    if (ok) count++;
    else options.notify(`Kept ${tag}: ${lastLines(output, 1)}`);
  }
  options.notify(`Images removed: ${count}.`);
}

/** An image frees its space only when its children have gone first. */
function generation(tag: string): number {
  if (tag.startsWith(`${imagePrefix}base:`)) return 0;
  return tag.startsWith(`${imagePrefix}rust:`) ? 1 : 2;
}

async function lines(engine: Engine, args: readonly string[], shape: RegExp): Promise<string[]> {
  return (await engine.cli(args)).output.split("\n").filter((line) => shape.test(line));
}
