import type { Fault, Verdict } from "../model/fault.js";
import type { Call, Scenario } from "../model/scenario.js";
import type { Rewrite, ScriptSection } from "../protocol/script.js";
import type { Traces } from "../protocol/traces.js";
import type { Exercise } from "./ownership/measure.js";

/** The size of the largest scenario from which a probe is made. */
export const largestScenario = 300;

/** What a probe saw. `isThere` is a shell test for it in the traces of the probe alone. */
export type Observed = Verdict & Pick<Fault, "blame"> & { isThere(section: ScriptSection): string };

/** A few calls that are made from one of a scenario's, with lines for which a scenario has no step. So it shrinks with that. */
export interface Probe {
  readonly check: Fault["check"];
  /** How each of its symptoms begins. */
  readonly topic: string;
  readonly source: Exercise;
  readonly scenario: Scenario;
  readonly rewrite: Rewrite;
  /** `wrong` has the steps of the calls in which a value changed, which is another fault. */
  judge(section: ScriptSection, traces: Traces, wrong: ReadonlySet<number>): Observed | undefined;
}

/** Calls of which nothing is released, so that only the probe's own lines free anything. */
export function callsAlone(calls: readonly Call[]): Scenario {
  return { steps: calls.map((call) => ({ kind: "call", call: { ...call, invocations: [] } })), ending: "forget" };
}

/** Has each call made by this operation, and puts these lines before the scenario's end. */
export function ending(operation: "call" | "keep", lines: (handles: Parameters<Rewrite>[1]) => string[]): Rewrite {
  return (line, handles) =>
    line.startsWith("end ") ? [...lines(handles), line] : [line.replace(/^call /, `${operation} `)];
}
