import { readFileSync } from "node:fs";
import { table } from "../src/support/table.js";
import type { Fate } from "./trial.js";

export interface Result {
  readonly lane: string;
  readonly id: string;
  readonly fate: Fate;
}

/** By a mutant's id: why no user could tell it from the original. The reasons are model-labelled. */
export function harmless(): Readonly<Record<string, string>> {
  const { reasons } = JSON.parse(readFileSync(new URL("harmless.json", import.meta.url), "utf8")) as {
    reasons: Record<string, string>;
  };
  return reasons;
}

/** Of the mutants that compile and have no reason to be harmless: how many a run catches, and how many more an audit. */
export function scoreOf(
  results: readonly Result[],
  reasons: Readonly<Record<string, string>>,
): Record<"harmful" | "run" | "audit" | "harmless", number> {
  const living = results.filter(({ fate }) => fate !== "stillborn");
  const excused = living.filter(({ id, fate }) => /^(open|survived)$/.test(fate) && Object.hasOwn(reasons, id)).length;
  const caught = (by: Fate): number => living.filter(({ fate }) => fate === by).length;
  return { harmful: living.length - excused, run: caught("run"), audit: caught("audit"), harmless: excused };
}

export function scoreTable(results: readonly Result[], reasons: Readonly<Record<string, string>>): string {
  const row = (title: string, own: readonly Result[]): string[] => {
    const { harmful, run, audit, harmless: excused } = scoreOf(own, reasons);
    const share = (count: number): string =>
      harmful === 0 ? "-" : `${count} (${Math.round((100 * count) / harmful)}%)`;
    return [title, `${excused}`, `${harmful}`, share(run), share(audit), share(harmful - run - audit)];
  };
  const lanes = [...new Set(results.map(({ lane }) => lane))];
  return table([
    ["lane", "harmless", "others", "run catches", "audit adds", "get through"],
    ...lanes.map((lane) =>
      row(
        lane,
        results.filter((each) => each.lane === lane),
      ),
    ),
    row("all", results),
  ]);
}
