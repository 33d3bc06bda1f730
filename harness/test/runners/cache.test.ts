import { appendFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { cachedFolder, isCached } from "../../src/runners/cache.js";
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
    await expect(cachedFolder("area", "key", sign, AbortSignal.timeout(500))).rejects.toThrow(Interrupted);
    const waiting = cachedFolder("area", "key", sign);
    other.process.stdin!.end();
    expect(signers(await waiting)).toBe("other");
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
