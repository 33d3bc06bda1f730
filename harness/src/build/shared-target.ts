import { statSync } from "node:fs";
import { readFile, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { type Waiter, withLock } from "../runners/lock.js";
import { digestOfFiles, filesBelow } from "../subjects/checkout.js";
import type { Checkout } from "../subjects/subject.js";
import { writeWhole } from "../support/write-files.js";

/** The checkout whose build began last: when, and with what in each file. */
const lastBuildSchema = z.object({ root: z.string(), began: z.number(), files: z.record(z.string(), z.string()) });
type LastBuild = z.infer<typeof lastBuildSchema>;

/** Whether every change since the last build shows in a file's time, as after an edit. */
function isEdited(last: LastBuild | undefined, now: LastBuild): boolean {
  if (last?.root !== now.root) return false;
  const changed = Object.keys(now.files).filter((file) => now.files[file] !== last.files[file]);
  return changed.every((file) => statSync(file).mtimeMs > last.began);
}

/**
 * Cargo knows a workspace's crates by their paths within it and trusts file times. So it would take another checkout's
 * build for this one's, and would miss a file that was put back with its old time. It is then made to forget them.
 */
async function forgetUnlessEdited(target: string, { root, crates }: Checkout): Promise<void> {
  const path = "last-checkout.json";
  const text = await readFile(join(target, path), "utf8").catch(() => "null");
  const files = Object.fromEntries(filesBelow(root).map((file) => [file, digestOfFiles(root, [file])]));
  const now = { root, began: Date.now(), files };
  if (!isEdited(lastBuildSchema.safeParse(JSON.parse(text)).data, now)) {
    const records = join(target, "release", ".fingerprint");
    for (const name of await readdir(records).catch(() => [])) {
      if (Object.hasOwn(crates, name.replace(/-[0-9a-f]+$/, "")))
        await rm(join(records, name), { recursive: true, force: true });
    }
  }
  writeWhole(target, { path, content: JSON.stringify(now) });
}

/** Runs a generator's build in the target folder that all generators share, while no other is made there. */
export function inSharedTarget(
  target: string,
  checkout: Checkout | undefined,
  build: () => Promise<void>,
  waiter?: Waiter,
): Promise<void> {
  const work = async (): Promise<void> => {
    if (checkout) await forgetUnlessEdited(target, checkout);
    await build();
  };
  return withLock(join(target, "bindcheck.lock"), work, waiter, "building a generator");
}
