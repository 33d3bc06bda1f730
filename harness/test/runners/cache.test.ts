import { appendFileSync, mkdirSync, readFileSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { cacheLimitMegabytes, trimCacheIfIdle } from "../../src/runners/cache-limit.js";
import { cachedFolder, holdCache, isCached, ledgerPath, usedFolders } from "../../src/runners/cache.js";
import { Interrupted, UsageError } from "../../src/support/errors.js";
import { patience, startProgram } from "./support/processes.js";
import { enterScratch, type Scratch } from "./support/scratch.js";

let scratch: Scratch;
beforeEach(() => void (scratch = enterScratch()));
afterEach(() => scratch.remove());

const sign = async (dir: string): Promise<void> => appendFileSync(join(dir, "by"), "us");
const signers = (dir: string): string => readFileSync(join(dir, "by"), "utf8");

describe("the cache", { timeout: patience }, () => {
  it("fills a folder once, at its final path, however many ask", async () => {
    const filled: string[] = [];
    const ask = () => cachedFolder("area", "key", async (dir) => void filled.push(dir));
    expect(isCached("area", "key")).toBe(false);
    const dirs = await Promise.all([ask(), ask(), ask()]);
    expect(filled).toEqual([join(scratch.cache, "area", "key")]);
    expect(new Set(dirs)).toEqual(new Set(filled));
    expect(isCached("area", "key")).toBe(true);
  });

  it("waits for another process that is filling the folder", async () => {
    const other = startProgram("fill-cache.ts");
    expect(await other.nextLine()).toBe("filling");
    await expect(cachedFolder("area", "key", sign, { signal: AbortSignal.timeout(500) })).rejects.toThrow(Interrupted);
    const notify = vi.fn(() => void other.process.stdin!.end());
    expect(signers(await cachedFolder("area", "key", sign, { notify }))).toBe("other");
    expect(notify.mock.calls).toEqual([
      [expect.stringMatching(/^Waiting for another bindcheck, which is filling .*key/)],
    ]);
  });

  it("trusts nothing that a killed process left", async () => {
    const other = startProgram("fill-cache.ts");
    expect(await other.nextLine()).toBe("filling");
    await other.killOutright();
    expect(isCached("area", "key")).toBe(false);
    expect(signers(await cachedFolder("area", "key", sign))).toBe("us");
  });

  it("starts afresh after a fill that failed", async () => {
    const failing = (dir: string) => sign(dir).then(() => Promise.reject(new Error("no network")));
    await expect(cachedFolder("area", "key", failing)).rejects.toThrow("no network");
    expect(signers(await cachedFolder("area", "key", sign))).toBe("us");
  });

  it("fills again a folder that the user deleted", async () => {
    rmSync(await cachedFolder("area", "key", sign), { recursive: true });
    expect(signers(await cachedFolder("area", "key", sign))).toBe("us");
  });

  it("keeps awkward keys apart and inside their area", async () => {
    const keys = ["a/b", "a_b", "a b", "..", "", "x".repeat(400)];
    const dirs = await Promise.all(keys.map((key) => cachedFolder("area", key, sign)));
    expect(new Set(dirs).size).toBe(keys.length);
    expect(new Set(dirs.map((dir) => dirname(dir)))).toEqual(new Set([join(scratch.cache, "area")]));
  });

  it("refuses to empty a folder that it did not make", async () => {
    const theirs = join(scratch.cache, "area", "key");
    mkdirSync(theirs, { recursive: true });
    writeFileSync(join(theirs, "notes"), "");
    await expect(cachedFolder("area", "key", sign)).rejects.toThrow(UsageError);
    expect(readdirSync(theirs)).toEqual(["notes"]);
  });
});

describe("the cache's limit", { timeout: patience }, () => {
  /** Entries of a megabyte each, which earlier runs last used so many days ago. Gives those that are left. */
  async function trimmed(ages: Record<string, number>, before = async (): Promise<unknown> => undefined) {
    for (const [name, days] of Object.entries(ages)) {
      const [area, key] = name.split("/") as [string, string];
      await cachedFolder(area, key, async (dir) => writeFileSync(join(dir, "file"), Buffer.alloc(1e6, 1)));
      const then = new Date(Date.now() - days * 86_400_000);
      utimesSync(ledgerPath("entries", area, key, "complete"), then, then);
    }
    usedFolders.clear();
    await before();
    await trimCacheIfIdle();
    return Object.keys(ages).filter((name) => isCached(...(name.split("/") as [string, string])));
  }

  it("removes what has gone longest unused, and the downloads last", async () => {
    vi.stubEnv("BINDCHECK_CACHE_LIMIT", "2.5MB");
    expect(await trimmed({ "cargo/home": 9, "a/old": 5, "a/new": 1, "a/middle": 3 })).toEqual(["cargo/home", "a/new"]);
  });

  it("removes what has gone unused for a month, and nothing else while there is room", async () => {
    expect(await trimmed({ "a/dead": 31, "a/old": 29 })).toEqual(["a/old"]);
  });

  it("keeps what this run has used, and everything while another runs", async () => {
    vi.stubEnv("BINDCHECK_CACHE_LIMIT", "0MB");
    expect(await trimmed({ "a/used": 9, "a/other": 1 }, () => cachedFolder("a", "used", sign))).toEqual(["a/used"]);
    const other = await holdCache();
    expect(await trimmed({ "a/used": 9 }).finally(() => other.release())).toEqual(["a/used"]);
  });

  it("refuses a limit that is no size", () => {
    vi.stubEnv("BINDCHECK_CACHE_LIMIT", "lots");
    expect(cacheLimitMegabytes).toThrow(UsageError);
  });
});
