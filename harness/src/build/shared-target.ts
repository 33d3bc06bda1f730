import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { withLock } from "../runners/lock.js";
import type { Source } from "../subjects/subject.js";

/**
 * Runs a generator's build in the target folder that all generators share. Cargo knows a workspace's crates by their
 * paths within it and trusts file times, so it would take another checkout's build for this one's. Those are forgotten
 * first, and the lock keeps another from being made meanwhile.
 */
export function inSharedTarget(
  target: string,
  source: Source,
  build: () => Promise<void>,
  stop?: AbortSignal,
): Promise<void> {
  const crates = Object.keys(source.checkout?.crates ?? {});
  const forgetAndBuild = async (): Promise<void> => {
    const records = join(target, "release", ".fingerprint");
    for (const name of await readdir(records).catch(() => [])) {
      if (crates.includes(name.replace(/-[0-9a-f]+$/, "")))
        await rm(join(records, name), { recursive: true, force: true });
    }
    await build();
  };
  return withLock(join(target, "bindcheck.lock"), forgetAndBuild, stop);
}
