import { Novelty } from "../draw/novelty.js";
import { drawTrials } from "../draw/trials.js";
import { whyInexpressible } from "../model/features.js";
import { referenceInterfaces } from "../model/file/reference.js";
import type { Interface } from "../model/interface.js";
import type { Report } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import { readInterfaceFile } from "../subjects/interface-file.js";
import type { Dialect } from "../subjects/subject.js";
import { trialOf } from "../triage/stored-case.js";
import { trialsOf } from "./given-trials.js";
import type { RunOptions } from "./options.js";
import { bench } from "./performance/bench.js";
import { besideOthers } from "./performance/beside-others.js";
import { runLanes } from "./run-lanes.js";
import { selectLanes } from "./selection.js";
import type { Round } from "./subject-run.js";

/** Signatures in one build. More would save little, and cost more whenever a culprit must be found. */
const batchSize = 250;
/** Awkward names for each lane, as a share of the signatures; and the least that covers the odd spellings. */
const nameShare = 1 / 8;
const leastNames = 12;

function* drawnRounds(
  dialect: Dialect,
  reference: readonly Trial[],
  options: RunOptions,
  hasTime: () => boolean,
  done: number,
): Iterable<Round> {
  const { seed, values, signatures } = options;
  const hunt = options.forSeconds === undefined ? undefined : { novelty: new Novelty(), from: signatures };
  let names = 0;
  for (let round = 0, first = 0; first === 0 || first < signatures || (signatures > 0 && hasTime()); round++) {
    const count = Math.min(batchSize, first < signatures ? signatures - first : signatures);
    const nameCount = count === 0 ? 0 : Math.max(first === 0 ? leastNames : 0, Math.ceil(count * nameShare));
    // The shapes of a round that an earlier run has done still steer the later ones.
    const wanted = { seed, first, count, values: round >= done ? values : 0, hunt };
    const trials = round >= done || hunt ? drawTrials({ capabilities: dialect.capabilities, ...wanted }) : [];
    if (round >= done) {
      yield {
        trials: first === 0 ? [...reference, ...trials] : trials,
        names: { first: names, count: nameCount },
        isFollowed: first + count < signatures,
      };
    }
    first += Math.max(count, 1);
    names += nameCount;
  }
}

/** With `--for`, the same interfaces get new values again and again. */
function* givenRounds(
  given: (seed: number) => Trial[],
  seed: number,
  hasTime: () => boolean,
  done: number,
): Iterable<Round> {
  for (let round = done; round === 0 || hasTime(); round++)
    yield { trials: given(seed + round * 1_000_003), names: { first: 0, count: 0 } };
}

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
  const deadline = Date.now() + 1000 * (options.forSeconds ?? 0);
  const hasTime = (): boolean => Date.now() < deadline;

  return runLanes(selected, options, ({ subject, findings }) => {
    const { dialect } = subject;
    const done = options.hooks?.roundsDone?.(subject) ?? 0;
    const trialsFor = (apis: readonly Interface[], seed: number): Trial[] =>
      apis.flatMap((api) => trialsOf(api, { dialect, seed, values: options.values, isReference: files.length === 0 }));
    if (files.length > 0) {
      const rounds = givenRounds(
        (seed) =>
          trialsFor(
            files.map(({ api }) => api),
            seed,
          ),
        options.seed,
        hasTime,
        done,
      );
      return { replayed: [], sample: [], rounds, skipped: files.flatMap(({ skipped }) => skipped) };
    }
    const fixed = trialsFor(reference, options.seed);
    const sample = fixed.filter(({ api }) => whyInexpressible(api, dialect.capabilities) === undefined);
    return {
      replayed: findings.known,
      sample,
      rounds: drawnRounds(dialect, fixed, options, hasTime, done),
      skipped: [],
    };
  });
}
