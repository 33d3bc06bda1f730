import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readdir, realpath, rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { execa } from "execa";
import { artifactFiles } from "../languages/consumer.js";
import type { Outcome } from "../runners/runner.js";
import { digest } from "../support/digest.js";
import { Memo } from "../support/memo.js";
import { snapshot } from "../support/read-files.js";
import { findBuild, isLasting, keepBuild } from "./build-store.js";
import type { Built } from "./built.js";

const libraryDigests = new Memo<string, Promise<string>>();

async function libraryDigest(file: string): Promise<string> {
  const path = await realpath(file);
  return libraryDigests.get(path, async () => {
    const hash = createHash("sha256");
    await pipeline(createReadStream(path), hash);
    return hash.digest("hex");
  });
}

async function keyOf({ crateBuilder, lane, folder, env }: Built, step: "compile" | "build"): Promise<string> {
  const { consumer } = lane;
  const { fingerprint } = await crateBuilder.executor.runner.open(consumer.toolchain);
  const { SCRATCH, ...settings } = env;
  const parts = step === "build" ? ["generated", "consumer"] : ["generated"];
  const sources = await Promise.all(
    parts.map(async (part) => Object.entries(await snapshot(join(folder, part))).sort()),
  );
  const linked = step === "build" && (await libraryDigest(join(folder, "lib", artifactFiles[consumer.artifact])));
  return digest(fingerprint, consumer[step], settings, sources, linked);
}

async function tar(cwd: string, ...args: string[]): Promise<boolean> {
  return !(await execa("tar", args, { cwd, reject: false })).failed;
}

/**
 * Runs one of a consumer's scripts, unless it has succeeded before on the same files. A failure is kept only for the
 * replay of a known one, since a new finding must be confirmed by a run of its own. Nothing is kept on the host, whose
 * files and variables no key covers.
 */
export async function storedStep(
  built: Built,
  step: "compile" | "build",
  isReplay: boolean,
  run: () => Promise<Outcome>,
): Promise<Outcome> {
  const { folder: cwd, crateBuilder, lane } = built;
  if (!lane.consumer.movable || crateBuilder.executor.runner.kind === "host") return run();
  const key = await keyOf(built, step);
  const archive = join(cwd, "stored.tar");
  try {
    const stored = await findBuild(key, archive);
    const failed = stored?.exitCode !== 0;
    if (stored && (failed ? isReplay : await tar(cwd, "-xmf", archive))) return stored;
    const before = await readdir(cwd);
    const outcome = await run();
    const made = (await readdir(cwd)).filter((name) => name === "build" || !before.includes(name));
    const what = step === "build" ? made : ["--no-recursion", "build"];
    const isKept = outcome.exitCode === 0 ? await tar(cwd, "-cf", archive, ...what) : isReplay && isLasting(outcome);
    if (isKept) await keepBuild(key, archive, outcome);
    return outcome;
  } finally {
    await rm(archive, { force: true });
  }
}
