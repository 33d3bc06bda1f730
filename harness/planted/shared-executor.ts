import { Executor } from "../src/build/executor.js";
import type { RunOptions } from "../src/engine/options.js";
import { run } from "../src/engine/run.js";
import type { Selected } from "../src/engine/selection.js";
import type { Report } from "../src/model/results/report.js";
import { Interrupted } from "../src/support/errors.js";

/** The harness errors, and why each lane that did not run was left out. */
export function troublesOf({ errors, lanes }: Report): string[] {
  return [...errors.map(({ message }) => message), ...lanes.flatMap(({ reason }) => reason ?? [])];
}

/** Serves one run after another, so that they share the containers, warm compilers and compiled dependencies. */
export class SharedExecutor extends Executor {
  /** A run that shrinks nothing and knows no finding, unless the options say otherwise. */
  async perform(
    options: Pick<RunOptions, "subjects" | "idl" | "values"> & Partial<RunOptions>,
    selected?: Selected[],
  ): Promise<Report> {
    const report = await run(
      {
        ...{ seed: 1, signatures: 0, known: [], shrink: false, runner: this.runner.kind, jobs: this.jobs },
        ...{ out: await this.folder("report"), hooks: { executor: this }, signal: this.signal },
        ...options,
      },
      selected,
    );
    if (this.signal?.aborted) throw new Interrupted();
    return report;
  }
}
