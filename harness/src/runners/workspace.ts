import { existsSync, mkdirSync } from "node:fs";
import { lstat, mkdir, mkdtemp, readdir, realpath, rm, writeFile } from "node:fs/promises";
import { homedir, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { messageOf } from "../support/errors.js";
import { quote } from "../support/shell.js";
import { cacheLimitMegabytes, trimCacheIfIdle } from "./cache-limit.js";
import { holdCache } from "./cache.js";
import { hireJanitor } from "./janitor.js";
import { tryLock, waitForLock } from "./lock.js";

/** What one run has on disk. */
export interface Workspace {
  /** Unique on this machine. */
  readonly id: string;
  readonly workDir: string;
  close(): Promise<void>;
}

const prefix = "bindcheck-run-";

/** On a Mac the engine runs in a virtual machine, with which colima shares only the home folder. */
function workRoot(): string {
  if (process.platform !== "darwin") return tmpdir();
  const root = join(homedir(), "Library", "Caches", "bindcheck-work");
  mkdirSync(root, { recursive: true });
  return root;
}

/** An empty folder that goes when it is closed, or when bindcheck dies, however that happens. */
async function openScratch(keep = false): Promise<Workspace> {
  const root = await realpath(await mkdtemp(join(workRoot(), prefix)));
  // The second try is for files that a dying command was still writing, or had made read-only.
  const removal = `rm -rf ${quote(root)} || { sleep 2; chmod -R u+rwx ${quote(root)}; rm -rf ${quote(root)}; }`;
  const janitor = keep ? undefined : hireJanitor(removal);
  const workDir = join(root, "work");
  await mkdir(workDir);
  const alive = await waitForLock(join(root, "alive"), "exclusive");
  // Written only once the lock is held, so that no sweep takes a run that is starting for a dead one.
  if (!keep) await writeFile(join(root, "disposable"), "");
  return {
    id: basename(root),
    workDir,
    async close() {
      await janitor?.();
      await alive.release();
    },
  };
}

export async function withScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const scratch = await openScratch();
  try {
    return await work(scratch.workDir);
  } finally {
    await scratch.close();
  }
}

export async function openWorkspace(notify: (message: string) => void): Promise<Workspace> {
  // A limit that cannot be read is refused before any work is done.
  cacheLimitMegabytes();
  const cacheInUse = await holdCache({ notify });
  await sweepDeadRuns();
  const keep = process.env["BINDCHECK_KEEP_WORK"] === "1";
  const scratch = await openScratch(keep);
  if (keep) notify(`The work folder is kept: ${scratch.workDir}`);
  const close = async (): Promise<void> => {
    await scratch.close();
    await cacheInUse.release();
    // The run has lost nothing by it.
    await trimCacheIfIdle().catch((error: unknown) => notify(`The cache could not be trimmed: ${messageOf(error)}`));
  };
  return { ...scratch, close };
}

/** Removes the folders of runs that died together with their janitor, as in a power cut. */
export async function sweepDeadRuns(): Promise<void> {
  const roots = (await readdir(workRoot()))
    .filter((name) => name.startsWith(prefix))
    .map((name) => join(workRoot(), name));
  // Another run may be sweeping the same folder, and what cannot be swept is no reason to stop.
  await Promise.allSettled(roots.map(sweep));
}

async function sweep(root: string): Promise<void> {
  const stats = await lstat(root);
  if (!stats.isDirectory() || stats.uid !== process.getuid?.() || !existsSync(join(root, "disposable"))) return;
  const lock = await tryLock(join(root, "alive"), "exclusive");
  if (lock) await rm(root, { recursive: true, force: true }).finally(() => lock.release());
}
