import type { Capabilities } from "../../model/capabilities.js";
import { unnamed } from "../../model/interface.js";
import { isNeutral } from "../../model/neutral-names.js";
import { type Awkward, type Input, isText, textPositions } from "../../model/trial.js";
import { leafKinds } from "../../model/type.js";
import { cycled, roll } from "../dice.js";
import { type Position, hostsOf } from "./hosts.js";
import { awkwardTexts, beyondRust, collidingPairs, generalPool, isIdentifier, oddSpellings } from "./pool.js";

export interface WordOptions {
  readonly capabilities: Capabilities;
  readonly seed: number;
  /** The ways in which the subject can be told of an interface. */
  readonly inputs: readonly Input[];
  /** The language's keywords, built-ins and inherited members. */
  readonly reserved: readonly string[];
  /** The identifiers in the subject's own output. */
  readonly harvested: readonly string[];
}

/** Parameters come most often, since only they can show a wrong value as well as a failed build. */
const rotation: readonly Position[] = [
  "parameter",
  "field",
  "function",
  "type",
  "doc",
  "parameter",
  "variant",
  "method",
  "callback-parameter",
  "message",
  "parameter",
  "error-code",
  "callback-method",
  "deprecation",
];

const neutralInRust: readonly Position[] = ["parameter", "callback-parameter", "field", ...textPositions];
const capitalised: readonly Position[] = ["type", "variant", "error-code"];
/** An interface file could not tell a declaration of such a name from the built-in type. */
const builtInTypes: readonly string[] = [...leafKinds, "usize", "isize"];

/** Whether the words reach the subject as Rust's wildcard, so that the function cannot be called. */
export function areUnnamed({ position, words }: Awkward, { features }: Capabilities): boolean {
  return position === "parameter" && features.includes("unnamed-parameters") && words.includes(unnamed);
}

/** The inputs through which these words can reach the subject. */
export function inputsFor(awkward: Awkward, { inputs, capabilities }: WordOptions): Input[] {
  if (areUnnamed(awkward, capabilities)) return ["rust"];
  const { position, words } = awkward;
  const spellable = isText(position) || !words.some((word) => beyondRust.includes(word));
  const file: Input[] = neutralInRust.includes(position) ? ["idl"] : spellable ? [] : ["idl-alone"];
  return [...(spellable ? ["rust" as const] : []), ...file.filter((input) => inputs.includes(input))];
}

/** Takes one from each queue in turn, until all are empty. A queue that is listed twice has two turns. */
function merged<T>(queues: readonly T[][]): T[] {
  const all: T[] = [];
  while (queues.some((queue) => queue.length > 0)) for (const queue of queues) all.push(...queue.splice(-1));
  return all;
}

/** Every word and pair for a position, each once, with the sources taking turns. */
function wordsAt(options: WordOptions, position: Position): Awkward[] {
  const { capabilities, seed } = options;
  return roll([seed, "words", position], (dice) => {
    const hosted = (count: number): boolean => hostsOf(dice, capabilities, position, count).length > 0;
    if (!hosted(1)) return [];
    if (isText(position)) return dice.shuffled(awkwardTexts).map((text) => ({ position, words: [text] }));
    const seen = new Set(position === "type" ? builtInTypes : position === "parameter" ? oddSpellings : []);
    const queue = (source: readonly string[]): string[][] => {
      const fresh = source.filter((word) => isIdentifier(word) && !isNeutral(word) && seen.size < seen.add(word).size);
      const words = dice.shuffled(fresh).map((word) => [word]);
      // A word in the position's usual case is the likeliest to come through unchanged, and so to collide.
      const isUsual = ([word = ""]: readonly string[]): boolean =>
        /^[A-Z]/.test(word) === capitalised.includes(position);
      const usual = words.filter(isUsual);
      return merged([usual, usual, usual, words.filter((each) => !isUsual(each))]).reverse();
    };
    const [reserved, general, harvested] = [queue(options.reserved), queue(generalPool), queue(options.harvested)];
    const pairs = hosted(2) ? dice.shuffled(collidingPairs) : [];
    const sources: (readonly string[])[][] = [harvested, reserved, harvested, general, reserved, pairs];
    const start = dice.between(0, sources.length - 1);
    return merged([...sources.slice(start), ...sources.slice(0, start)])
      .map((words) => ({ position, words }))
      .filter((awkward) => inputsFor(awkward, options).length > 0);
  });
}

export interface Turn {
  readonly awkward: Awkward;
  /** One of the odd spellings with which every seed begins. */
  readonly opening: boolean;
}

/** Every text as a default. All are tried in each run, since a default that is not escaped may arrive changed. */
export function awkwardDefaults(options: WordOptions): Awkward[] {
  return wordsAt(options, "default");
}

/** What is awkward in each name trial, by its number. */
export function scheduleOf(options: WordOptions): (index: number) => Turn {
  const queues = new Map([...new Set(rotation)].map((position) => [position, wordsAt(options, position)]));
  const positions = rotation.filter((position) => queues.get(position)?.length);
  const opening = oddSpellings
    .map((word): Awkward => ({ position: "parameter", words: [word] }))
    // A word that may stand more than once is drawn twice over as well.
    .flatMap((one) =>
      areUnnamed(one, options.capabilities) ? [one, { ...one, words: [...one.words, ...one.words] }] : [one],
    )
    .filter((awkward) => positions.includes("parameter") && inputsFor(awkward, options).length > 0);
  return (index) => {
    if (index < opening.length) return { awkward: cycled(opening, index), opening: true };
    const turn = index - opening.length;
    const position = cycled(positions, turn);
    const turnsIn = (some: readonly Position[]): number => some.filter((each) => each === position).length;
    const earlier =
      Math.floor(turn / positions.length) * turnsIn(positions) + turnsIn(positions.slice(0, turn % positions.length));
    return { awkward: cycled(queues.get(position) ?? [], earlier), opening: false };
  };
}
