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
const silentTries = 5;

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

/** Whoever waits for a lock. */
export interface Waiter {
  /** Gives up the wait. */
  readonly signal?: AbortSignal;
  readonly notify?: (message: string) => void;
}

/** `doing` completes "another bindcheck, which is …". A wait is told once it has lasted a while. */
export async function waitForLock(
  path: string,
  mode: LockMode,
  { signal, notify }: Waiter = {},
  doing?: string,
): Promise<Lock> {
  for (let tries = 0; ; tries++) {
    if (signal?.aborted) throw new Interrupted();
    const lock = await tryLock(path, mode);
    if (lock) return lock;
    if (tries === silentTries && doing) notify?.(`Waiting for another bindcheck, which is ${doing}.`);
    await sleep(retryMilliseconds);
  }
}

/** The last holder in this process of each lock. Its own callers take turns, and wait for no other bindcheck. */
const turns = new Map<string, Promise<unknown>>();

export async function withLock<T>(path: string, work: () => Promise<T>, waiter?: Waiter, doing?: string): Promise<T> {
  const locked = async (): Promise<T> => {
    const lock = await waitForLock(path, "exclusive", waiter, doing);
    try {
      return await work();
    } finally {
      await lock.release();
    }
  };
  const turn = (turns.get(path) ?? Promise.resolve()).then(locked, locked);
  turns.set(path, turn);
  try {
    return await turn;
  } finally {
    if (turns.get(path) === turn) turns.delete(path);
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
