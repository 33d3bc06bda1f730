import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { runBuild } from "../../src/runners/images/run-build.js";
import { imageTag } from "../../src/runners/images/tags.js";
import { Interrupted } from "../../src/support/errors.js";
import { testEngine } from "./support/availability.js";
import { countRunning, eventually, patience, uniqueSleep } from "./support/processes.js";
import { enterScratch } from "./support/scratch.js";

const engine = await testEngine();

it.runIf(engine)("a build that is stopped leaves no step running", { timeout: patience }, async () => {
  const scratch = enterScratch();
  onTestFinished(() => scratch.remove());
  const sleep = uniqueSleep();
  const file = join(scratch.cache, "Containerfile");
  writeFileSync(file, `FROM ${imageTag("base")}\nRUN ${sleep}\n`);

  const stop = new AbortController();
  const args = ["--network=none", `--tag=localhost/unfinished:${randomUUID()}`, `--file=${file}`, scratch.cache];
  const build = runBuild(engine!, args, stop.signal);
  await eventually(() => expect(countRunning(sleep)).toBe(1));
  stop.abort();
  await expect(build).rejects.toThrow(Interrupted);
  await eventually(() => expect(countRunning(sleep)).toBe(0));
});
