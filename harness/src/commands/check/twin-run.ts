import { withEveryLength } from "../../draw/lengths.js";
import type { RunOptions } from "../../engine/options.js";
import { ownTrials } from "../../engine/own-trials.js";
import { noNames, valuesAtOnce } from "../../engine/rounds.js";
import { runLanes } from "../../engine/run-lanes.js";
import { selectLanes } from "../../engine/selection.js";
import type { SubjectRun } from "../../engine/subject-run.js";
import { emptyInterface, keyOf } from "../../model/interface.js";
import { isNeutral } from "../../model/neutral-names.js";
import { namesOf } from "../../model/rewrite.js";
import type { Declaration } from "../../model/results/declarations.js";
import type { Report } from "../../model/results/report.js";
import type { Trial } from "../../model/trial.js";
import type { Twin } from "../../subjects/projects/reader.js";
import { UsageError } from "../../support/errors.js";
import { type Checked, verdictsIn } from "./verdicts.js";

interface Planned {
  readonly callables: readonly Checked[];
  /** Those of several callables whose names may collide. */
  readonly shared: readonly Trial[];
}

/** A type that no callable uses has a function of bindcheck's, and stands under its own name. */
function nameOf({ api }: Trial, declared: ReadonlySet<string>): string {
  const key = api.signatures.map(keyOf)[0] ?? "";
  return declared.has(key)
    ? key
    : (namesOf(api).find(({ name, position }) => position === "type" && !isNeutral(name))?.name ?? key);
}

function planned(twin: Twin, { subject }: SubjectRun, { seed, values }: RunOptions): Planned {
  const { whole = emptyInterface, callables } = twin;
  const count = whole.signatures.length + callables.length;
  const drawing = { dialect: subject.dialect, seed, values: valuesAtOnce(values, count) };
  const trials = ownTrials(whole, drawing);
  const keys = new Set(whole.signatures.map(keyOf));
  const own = trials.filter(({ group }) => group !== "collisions");
  const names = [...new Set(own.map((trial) => nameOf(trial, keys)))];
  return {
    callables: [
      ...names.map((name) => ({ name, trials: own.filter((trial) => nameOf(trial, keys) === name) })),
      ...callables.map(({ apis, ...rest }) => ({ ...rest, trials: apis.flatMap((api) => ownTrials(api, drawing)) })),
    ],
    shared: trials.filter((trial) => !own.includes(trial)),
  };
}

/** Runs a crate with the user's declarations and bindcheck's bodies, and gives each callable its verdict in each language. */
export async function runTwin(twin: Twin, options: RunOptions, selected = selectLanes(options)): Promise<Report> {
  if (selected.length > 1) throw new UsageError("check takes one subject. Run it once for each.");
  let plan: Planned = { callables: [], shared: [] };
  let declarations: Declaration[] = [];
  const conclude = async (run: SubjectRun): Promise<void> => {
    const shared = (name: string): Trial[] =>
      plan.shared.filter(({ api }) => api.signatures.some((each) => keyOf(each) === name));
    declarations = (await Promise.all(run.lanes.map((lane) => verdictsIn(run, lane, plan.callables, shared)))).flat();
  };
  const own = { ...options, knowsNewer: true, hooks: { ...options.hooks, atEnd: conclude } };
  const report = await runLanes(selected, own, (run) => {
    plan = planned(twin, run, options);
    const { name: subject, version } = run.subject;
    for (const message of twin.notes) run.findings.remark("notes", { subject, version, language: "all", message });
    const trials = [...plan.callables.flatMap((each) => each.trials), ...plan.shared];
    return { replayed: [], sample: [], skipped: [], rounds: [{ trials: withEveryLength(trials), names: noNames }] };
  });
  // A lane in which every callable fails has been checked. One that did not run shows in its declarations.
  return { ...report, declarations, incomplete: options.signal?.aborted === true };
}
