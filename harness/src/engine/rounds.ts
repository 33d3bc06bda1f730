import { drawConfigured } from "../draw/configuration.js";
import { withEveryLength } from "../draw/lengths.js";
import { Novelty } from "../draw/novelty.js";
import { drawScenarios } from "../draw/scenarios.js";
import { drawTrials } from "../draw/trials.js";
import type { Capabilities } from "../model/capabilities.js";
import type { Option } from "../model/options.js";
import type { Scenario } from "../model/scenario.js";
import type { Trial } from "../model/trial.js";
import type { RunOptions } from "./options.js";
import type { Pace } from "./pace.js";

/** How much a subject's run has drawn. */
export interface Progress {
  readonly rounds: number;
  readonly signatures: number;
  readonly names: number;
}

export const noProgress: Progress = { rounds: 0, signatures: 0, names: 0 };

/** The trials that all of a subject's lanes take together, and the awkward names that each draws for itself. */
export interface Round {
  readonly trials: readonly Trial[];
  /** Which drawn names are due, and how many crowds of likely ones. */
  readonly names: { readonly first: number; readonly count: number; readonly crowds: number };
  /** For values beyond those that fit in memory at once: each gives a trial its next scenarios. */
  readonly moreValues?: Iterable<(trial: Trial, place: number) => Scenario[]>;
  /** Set where another round is sure to follow, whatever the time. It is then built meanwhile. */
  readonly isFollowed?: boolean;
  /** With this round done. */
  readonly progress?: Progress;
}

export const noNames: Round["names"] = { first: 0, count: 0, crowds: 0 };

/** What the rounds of one subject are drawn from. */
export interface Drawing extends Pick<RunOptions, "seed" | "signatures" | "values"> {
  readonly capabilities: Capabilities;
  /** The keys of the generator's configuration that may be set. */
  readonly options: readonly Option[];
  /** What an earlier run has done. */
  readonly done: Progress;
  /** Set with `--for`. */
  readonly pace?: Pace;
}

/** Signatures in one build. More would save little, and cost more whenever a culprit must be found. */
const batchSize = 250;
/** Awkward names for each lane, as a share of the signatures; and the least that covers the odd spellings. */
const nameShare = 1 / 8;
const leastNames = 12;
/** Each lane builds its names apart, so after the first round they wait until so many are due, or the run ends. */
const namesInBuild = { planned: 120, timed: 30 };
/** A configuration is a further build in each lane, so a round has one only where the count passes a multiple of this. */
const signaturesForOptions = 120;
const valuesForLengths = 32;
const scenariosInMemory = 20_000;
/** A prime, by which the seeds of further values lie apart. */
const seedStep = 1_000_003;

/** How many values of each signature are drawn at a time, where so many signatures are asked for. */
export function valuesAtOnce(values: number, signatures: number): number {
  return Math.min(values, Math.max(64, Math.floor(scenariosInMemory / Math.max(1, Math.min(signatures, batchSize)))));
}

function* moreValues(
  { capabilities, values }: Drawing,
  seed: number,
  atOnce: number,
): NonNullable<Round["moreValues"]> {
  for (let drawn = atOnce; drawn < values; drawn += atOnce) {
    const count = Math.min(atOnce, values - drawn);
    yield ({ api }, place) =>
      drawScenarios({ api, capabilities, seed: seed + drawn * seedStep + place, values: count });
  }
}

/** With fewer values, a run is asked to be quick, and the verdict says which lengths it has not met. */
function lengthened(trials: readonly Trial[], { values }: Drawing): readonly Trial[] {
  return values >= valuesForLengths ? withEveryLength(trials) : trials;
}

/** The trials of the reference interfaces are part of the first round. */
export function* drawnRounds(drawing: Drawing, reference: readonly Trial[], atOnce: number): Iterable<Round> {
  const { capabilities, seed, signatures, pace } = drawing;
  const hunt = pace && { novelty: new Novelty(), from: signatures };
  let { rounds, signatures: first, names } = drawing.done;
  // The shapes that an earlier run has drawn still steer the later ones.
  if (hunt) drawTrials({ capabilities, seed, first: 0, count: first, values: 0, hunt });
  while (rounds === 0 || (pace ? signatures > 0 && !pace.isUp : first < signatures)) {
    const count = pace?.nextRound(Math.min(batchSize, signatures)) ?? Math.min(batchSize, signatures - first);
    const isLast = !pace && first + count >= signatures;
    const due = count === 0 ? 0 : Math.max(leastNames, Math.ceil((first + count) * nameShare)) - names;
    const nameCount = rounds === 0 || isLast || due >= namesInBuild[pace ? "timed" : "planned"] ? due : 0;
    const trials = drawTrials({ capabilities, seed, first, count, values: atOnce, hunt });
    const whole = [...(rounds === 0 ? reference : []), ...trials];
    const isConfigured = Math.floor((first + count) / signaturesForOptions) > Math.floor(first / signaturesForOptions);
    const again = isConfigured ? drawConfigured(trials, drawing.options, seed, first) : [];
    const progress = { rounds: rounds + 1, signatures: first + count, names: names + nameCount };
    yield {
      trials: [...(rounds === 0 ? lengthened(whole, drawing) : whole), ...again],
      names: { first: names, count: nameCount, crowds: rounds === 0 ? signatures : 0 },
      moreValues: moreValues(drawing, seed + first, atOnce),
      isFollowed: !pace && !isLast,
      progress,
    };
    ({ rounds, signatures: first, names } = progress);
  }
}

/** With `--for`, the same interfaces get new values again and again. */
export function* givenRounds(drawing: Drawing, given: (seed: number) => Trial[], atOnce: number): Iterable<Round> {
  for (let round = drawing.done.rounds; round === 0 || drawing.pace?.isUp === false; round++) {
    const seed = drawing.seed + round * seedStep;
    yield {
      trials: round === 0 ? lengthened(given(seed), drawing) : given(seed),
      names: noNames,
      moreValues: moreValues(drawing, seed, atOnce),
      progress: { ...noProgress, rounds: round + 1 },
    };
  }
}
