import type { Executor } from "../../build/executor.js";
import type { Hooks } from "../../engine/hooks.js";
import type { RunOptions } from "../../engine/options.js";
import { run } from "../../engine/run.js";
import { selectLanes } from "../../engine/selection.js";
import type { LanguageName } from "../../languages/consumer.js";
import type { Report } from "../../model/results/report.js";
import { type Resolved, resolveSubject } from "../../subjects/resolve.js";
import { Interrupted, UsageError } from "../../support/errors.js";
import { exportRef } from "./git-ref.js";

/** Base or head, with all that it takes to run it. */
export interface Side {
  readonly subject: Resolved;
  readonly options: RunOptions;
  readonly executor: Executor;
}

const refMark = "git:";

/** Base's subject as `--subject` would take it. A git ref is exported from head's checkout. */
export async function baseSpec(base: string, head: string, stop?: AbortSignal): Promise<string> {
  if (!base.startsWith(refMark)) return base;
  const { name, source } = resolveSubject(head);
  if (source.checkout === undefined) {
    throw new UsageError(`--base ${base} is a commit of head's checkout. Give head as ${name}=PATH.`);
  }
  return `${name}=${await exportRef(source.checkout.root, base.slice(refMark.length), stop)}`;
}

/** The two subjects, and this shard's lanes. */
export function selectSides(
  specs: { readonly base: string; readonly head: string },
  { languages, platforms, shard }: Pick<RunOptions, "languages" | "platforms" | "shard">,
): { base: Resolved; head: Resolved; languages: LanguageName[] } {
  const [base, head] = [specs.base, specs.head].map(
    (spec) => selectLanes({ subjects: [spec], languages, platforms })[0],
  );
  if (base === undefined || head === undefined) throw new UsageError("Base and head must each have a lane.");
  if (base.subject.name !== head.subject.name) {
    throw new UsageError(
      `Base is ${base.subject.name} and head is ${head.subject.name}. Give two versions or checkouts of one generator.`,
    );
  }
  if (base.languages.join() !== head.languages.join()) {
    throw new UsageError(
      `Base has the lanes ${base.languages.join(", ")}, and head ${head.languages.join(", ")}. Name those that both have with --lang.`,
    );
  }
  const own = head.languages.filter((_, at) => shard === undefined || at % shard.count === shard.index - 1);
  return { base: base.subject, head: head.subject, languages: own };
}

/** One run on a side. Its case folders are thrown away unless `changes` has an `out`. */
export async function runSide(
  { subject, options, executor }: Side,
  languages: readonly LanguageName[],
  changes: Partial<RunOptions>,
  hooks: Hooks,
): Promise<Report> {
  if (options.signal?.aborted) throw new Interrupted();
  const out = changes.out ?? (await executor.folder("cases"));
  return run({ ...options, ...changes, out, hooks: { ...hooks, executor } }, [{ subject, languages }]);
}

/** Whether a lane of this run got to its end, with nothing wrong in bindcheck. */
export function isSound(report: Report, language: string): boolean {
  const lane = report.lanes.find((each) => each.language === language);
  const isWhole = lane?.status === "ran" && lane.reason === undefined;
  return isWhole && !report.errors.some((error) => concerns(error, language));
}

export function concerns(item: { readonly language: string }, language: string): boolean {
  return item.language === language || item.language === "all";
}
