import { statSync } from "node:fs";
import { join } from "node:path";
import { readTraces, writeScripts } from "../protocol/run-files.js";
import type { Script } from "../protocol/script.js";
import type { Traces } from "../protocol/traces.js";
import type { Outcome } from "../runners/runner.js";
import { patience } from "../support/patience.js";
import type { Built } from "./built.js";

export interface Ran {
  readonly outcome: Outcome;
  readonly traces: Traces;
}

/** glibc then fills new and freed blocks, so that a read of either fails in the same way every time. */
export const poisonedHeap = "glibc.malloc.perturb=165:glibc.malloc.tcache_count=0";

const startSeconds = 120;
const stepSeconds = 30;
const hastyStepSeconds = 3;

/** Aborts when the file has stopped growing. The library writes to its trace at every step. */
function watchProgress(file: string, seconds: number): { readonly signal: AbortSignal; stop(): void } {
  const controller = new AbortController();
  let size = 0;
  let idleSeconds = 0;
  const timer = setInterval(() => {
    const now = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    idleSeconds = now === size ? idleSeconds + 1 : 0;
    size = now;
    if (idleSeconds >= patience(size === 0 ? startSeconds : seconds)) controller.abort();
  }, 1000);
  return { signal: controller.signal, stop: () => clearInterval(timer) };
}

/** Runs the consumer once, on one script. */
export async function consume(built: Built, script: Script, watchHeap: boolean): Promise<Ran> {
  const { executor } = built.crateBuilder;
  const { consumer } = built.lane;
  const folder = await executor.folder("run");
  writeScripts(folder, script);
  const watcher = watchHeap && consumer.heap ? await executor.heapWatcher(built.lane.platform) : undefined;
  const heap = { HEAP_WATCH: watcher ?? "", BINDCHECK_HEAP_IGNORE: consumer.heap?.ignore.join(":") ?? "" };
  const isTimed = built.crateBuilder.subject.variant !== undefined;
  const env = { ...built.env, ...heap, ...(!isTimed && { GLIBC_TUNABLES: poisonedHeap }), BINDCHECK_RUN: folder };
  const toolbox = await executor.runner.open(consumer.toolchain);
  const outcome = await executor.job("consumer", async () => {
    const watch = watchProgress(join(folder, "library.trace"), built.isHasty ? hastyStepSeconds : stepSeconds);
    try {
      return await toolbox.run({
        script: consumer.run,
        cwd: built.folder,
        env,
        timeoutSeconds: 7200,
        stop: watch.signal,
      });
    } finally {
      watch.stop();
    }
  });
  const traces = readTraces(folder, script);
  await executor.discard(folder);
  return { outcome, traces };
}
