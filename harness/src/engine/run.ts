import { whyInexpressible } from "../model/features.js";
import { referenceInterfaces } from "../model/file/reference.js";
import type { Report } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import { readInterfaceFile } from "../subjects/interface-file.js";
import { trialOf } from "../triage/stored-case.js";
import { trialsOf } from "./given-trials.js";
import type { RunOptions } from "./options.js";
import { Pace } from "./pace.js";
import { bench } from "./performance/bench.js";
import { besideOthers } from "./performance/beside-others.js";
import { drawnRounds, givenRounds, noProgress, valuesAtOnce } from "./rounds.js";
import { runLanes } from "./run-lanes.js";
import { selectLanes } from "./selection.js";

/** The main job: the reference interfaces and drawn ones, or the user's own, on the chosen lanes. */
export async function run(options: RunOptions, selected = selectLanes(options)): Promise<Report> {
  if (options.checks?.includes("performance")) {
    return besideOthers(
      options,
      (others) => run(others, selected),
      () => bench(options, selected),
    );
  }
  const files = await Promise.all(options.idl.map(readInterfaceFile));
  const reference = files.length === 0 ? await referenceInterfaces() : [];
  // A baseline that cannot be read is refused before any work is done.
  const names = new Set(selected.map(({ subject }) => subject.name));
  for (const known of options.known) if (names.has(known.subject)) trialOf(known);
  const { seed, signatures, values, forSeconds } = options;
  const deadline = performance.now() / 1000 + (forSeconds ?? 0);
  const apis = files.length > 0 ? files.map(({ api }) => api) : reference;
  const given = apis.reduce((sum, api) => sum + api.signatures.length, 0);
  const atOnce = valuesAtOnce(values, given + (files.length > 0 ? 0 : signatures));

  return runLanes(selected, options, ({ subject, findings }) => {
    const { dialect } = subject;
    const { capabilities } = dialect;
    const pace = forSeconds === undefined ? undefined : new Pace(deadline);
    const done = options.hooks?.done?.(subject) ?? noProgress;
    // The user's command is written for the default paths.
    const keys = (capabilities.options ?? []).filter(
      ({ movesFiles }) => !movesFiles || options.postGenerate === undefined,
    );
    const drawing = { capabilities, options: keys, seed, signatures, values, done, pace };
    const trialsFor = (own: number): Trial[] =>
      apis.flatMap((api) => trialsOf(api, { dialect, seed: own, values: atOnce, isReference: files.length === 0 }));
    if (files.length > 0) {
      const rounds = givenRounds(drawing, trialsFor, atOnce);
      return { replayed: [], sample: [], rounds, pace, skipped: files.flatMap(({ skipped }) => skipped) };
    }
    const fixed = trialsFor(seed);
    const sample = fixed.filter(({ api }) => whyInexpressible(api, capabilities) === undefined);
    return { replayed: findings.known, sample, rounds: drawnRounds(drawing, fixed, atOnce), pace, skipped: [] };
  });
}
