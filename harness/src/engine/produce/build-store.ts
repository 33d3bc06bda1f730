import { copyFile, mkdir, readFile, readdir, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { machineTrouble } from "../../checks/diagnostics.js";
import { cachedFolder } from "../../runners/cache.js";
import { withLock } from "../../runners/lock.js";
import type { Outcome } from "../../runners/runner.js";

const capacityBytes = 2 << 30;

let store: Promise<string> | undefined;

/** Removes what has gone longest unused, once in a run. A run that loses an entry builds it again. */
async function prune(folder: string): Promise<string> {
  const entries = await Promise.all(
    (await readdir(folder)).map(async (name) => ({
      name,
      info: await stat(join(folder, name)).catch(() => undefined),
    })),
  );
  let bytes = 0;
  for (const { name, info } of entries.sort((a, b) => (b.info?.mtimeMs ?? 0) - (a.info?.mtimeMs ?? 0))) {
    bytes += Math.max(info?.size ?? 0, 4096);
    if (bytes > capacityBytes) await rm(join(folder, name), { force: true });
  }
  return folder;
}

async function restore(entry: string, product: string): Promise<Outcome | undefined> {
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

/**
 * Runs a build that makes one file, unless an earlier run has done the same. `key` must cover all that the build
 * depends on. A compiler's errors are kept too; a failure of the machine is not.
 */
export async function storedBuild(
  key: string,
  product: string,
  build: () => Promise<Outcome>,
  stop?: AbortSignal,
): Promise<Outcome> {
  store ??= cachedFolder("builds", "files", async () => {}).then(prune);
  const entry = join(await store, key);
  const buildOnce = async (): Promise<Outcome> => {
    const stored = await restore(entry, product);
    if (stored) return stored;
    const outcome = await build();
    if (outcome.timedOut || outcome.exitCode > 128 || machineTrouble(outcome) || /signal: \d+/.test(outcome.output))
      return outcome;
    // The record goes last and whole, so that a kill leaves nothing that is later trusted.
    await rm(`${entry}.json`, { force: true });
    if (outcome.exitCode === 0) await copyFile(product, entry);
    await writeFile(`${entry}.part`, JSON.stringify(outcome));
    await rename(`${entry}.part`, `${entry}.json`);
    return outcome;
  };
  return (await restore(entry, product)) ?? withLock(`${entry}.lock`, buildOnce, stop);
}
