import { spawn } from "node:child_process";
import { once } from "node:events";
import { type FileHandle, mkdir, open, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { HarnessError, Interrupted } from "../support/errors.js";

export type LockMode = "shared" | "exclusive";

export interface Lock {
  release(): Promise<void>;
}

const retryMilliseconds = 300;

/**
 * Takes the lock unless someone else has it. It is the kernel's lock, so it ends with its holder however that dies,
 * and a busy holder is never mistaken for a dead one, as it can be with a lock that expires.
 */
export async function tryLock(path: string, mode: LockMode): Promise<Lock | undefined> {
  const file = await openLocked(path, mode);
  return file && { release: () => file.close() };
}

/** An exclusive lock for a folder of the user's: its file goes when it is released. */
export async function tryPassingLock(path: string): Promise<Lock | undefined> {
  for (;;) {
    const file = await openLocked(path, "exclusive");
    if (file === undefined) return undefined;
    const [held, named] = await Promise.all([file.stat(), stat(path).catch(() => undefined)]);
    if (held.ino === named?.ino) return { release: () => rm(path, { force: true }).finally(() => file.close()) };
    // Its last holder removed the file between our opening and our locking it.
    await file.close();
  }
}

async function openLocked(path: string, mode: LockMode): Promise<FileHandle | undefined> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, "a+");
  let taken = false;
  try {
    taken = await flock(file.fd, mode);
    return taken ? file : undefined;
  } finally {
    if (!taken) await file.close();
  }
}

export async function waitForLock(path: string, mode: LockMode, stop?: AbortSignal): Promise<Lock> {
  for (;;) {
    if (stop?.aborted) throw new Interrupted();
    const lock = await tryLock(path, mode);
    if (lock) return lock;
    await sleep(retryMilliseconds);
  }
}

export async function withLock<T>(path: string, work: () => Promise<T>, stop?: AbortSignal): Promise<T> {
  const lock = await waitForLock(path, "exclusive", stop);
  try {
    return await work();
  } finally {
    await lock.release();
  }
}

/** Node has no flock, but a lock belongs to the open file, so one that a child takes on our descriptor stays ours. */
async function flock(descriptor: number, mode: LockMode): Promise<boolean> {
  const [program, args] =
    process.platform === "linux"
      ? ["flock", ["-n", mode === "shared" ? "-s" : "-x", "0"]]
      : ["perl", ["-MFcntl=:flock", "-e", `exit !flock STDIN, LOCK_NB | LOCK_${mode === "shared" ? "SH" : "EX"}`]];
  const child = spawn(program, args, { stdio: [descriptor, "ignore", "ignore"], detached: true });
  const [code] = (await once(child, "exit")) as [number | null];
  if (code !== 0 && code !== 1) throw new HarnessError(`${program} could not lock a file (exit code ${code})`);
  return code === 0;
}
