import { availableParallelism, cpus } from "node:os";
import { withDir } from "tmp-promise";
import type { Executor } from "../src/build/executor.js";
import { publish } from "../src/commands/publish.js";
import type { RunOptions } from "../src/engine/options.js";
import { withExecutor } from "../src/engine/run-lanes.js";
import { run } from "../src/engine/run.js";
import { loadKnown } from "../src/report/known.js";
import { keepHeapSmall } from "../src/support/small-heap.js";

/** What is to be run. `known` is as `--known` takes it. */
export type Task = Pick<
  RunOptions,
  "subjects" | "languages" | "checks" | "seed" | "signatures" | "values" | "forSeconds"
> & {
  readonly known?: string;
};

export interface Measured {
  readonly seconds: number;
  readonly signatures: number;
  readonly calls: number;
  /** Harness errors, and lanes that did not run. */
  readonly errors: readonly string[];
  /** Shares of all the machine's cores. */
  readonly busy: number;
  readonly own: number;
  readonly megabytes: number;
  readonly jobs: Pick<Executor, "seconds" | "counts">;
  /** For each finding that was shrunk in this run. */
  readonly shrinkBuilds: readonly number[];
}

const idleSeconds = (): number => cpus().reduce((sum, { times }) => sum + times.idle, 0) / 1000;

/** One run, which has this process to itself so that the peak of memory is its own. */
async function measure({ known, ...task }: Task, out: string): Promise<Measured> {
  const cores = availableParallelism();
  const options: RunOptions = { ...task, idl: [], known: loadKnown(known), runner: "auto", jobs: cores, out };
  const [start, idleAtStart] = [performance.now(), idleSeconds()];
  const [report, jobs] = await withExecutor([], options, async (executor) => {
    const { seconds, counts } = executor;
    return [await publish({ ...options, hooks: { executor } }, run), { seconds, counts }] as const;
  });
  const seconds = (performance.now() - start) / 1000;
  const total = (key: "signatures" | "calls"): number => report.lanes.reduce((sum, lane) => sum + lane[key], 0);
  return {
    ...{ seconds, signatures: total("signatures"), calls: total("calls"), jobs },
    errors: [
      ...report.errors.map(({ language, message, detail = "" }) => `${language}: ${message}\n${detail}`),
      ...report.lanes.flatMap(({ language, status, reason }) => (status === "ran" ? [] : [`${language}: ${reason}`])),
    ],
    busy: 1 - (idleSeconds() - idleAtStart) / (seconds * cpus().length),
    own: report.time.harnessCpuSeconds / (seconds * cores),
    megabytes: process.resourceUsage().maxRSS / 1024,
    shrinkBuilds: report.findings.flatMap(({ shrinkBuilds }) => (shrinkBuilds ? [shrinkBuilds] : [])),
  };
}

keepHeapSmall();
const [, , taskText = "", kept] = process.argv;
const task = JSON.parse(taskText) as Task;
console.log(JSON.stringify(await withDir(({ path }) => measure(task, kept ?? path), { unsafeCleanup: true })));
