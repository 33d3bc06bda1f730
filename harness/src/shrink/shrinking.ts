import { createHash } from "node:crypto";
import type { Interface } from "../model/interface.js";
import { neutralised } from "../model/neutral-names.js";
import { withOptionKeys } from "../model/options.js";
import type { Trial } from "../model/trial.js";
import { isValid, renamed, reshaped } from "./candidates.js";
import { type ScenarioEdit, scenarioEdits } from "./scenario-edits.js";
import { type ShapeEdit, shapeEdits } from "./shape-edits.js";
import { type Size, compareSizes, sizeOf } from "./size.js";
import { writtenEdits } from "./written-text.js";

export interface ShrinkRules {
  /** The candidate as the lane can try it, or nothing if it is beyond the lane or would meet another fault. */
  admit(trial: Trial): Trial | undefined;
  /** Whether the fault depends on the values. */
  readonly values: boolean;
}

interface Candidate {
  readonly trial: Trial;
  readonly size: Size;
  readonly shape?: ShapeEdit;
  readonly scenario?: ScenarioEdit;
}

const shapesInRound = 40;
const optionsInRound = 2;
const scenariosInRound = 150;
const maxRounds = 30;
const longValues = 1000;
/** The size of the values in a round, beyond its first candidate. The others wait, since each is written into a script. */
const valuesInRound = 300_000;

export function fingerprint(part: unknown): string {
  const text = JSON.stringify(part, (_, value: unknown) => {
    if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
    return typeof value === "bigint" ? `${value}n` : value;
  });
  return createHash("sha1").update(text).digest("base64");
}

/** The smallest, and an even spread of the rest: a small step is the likelier to keep the fault. */
function spread<T>(sorted: readonly T[], count: number): T[] {
  if (sorted.length <= count) return [...sorted];
  const [head, rest] = [sorted.slice(0, count / 2), sorted.slice(count / 2)];
  return [...head, ...head.map((_, at) => rest[Math.floor(((at + 1) * rest.length) / head.length) - 1] as T)];
}

/** Each start of a list of edits, as one edit. */
function combinations<T>(edits: readonly ((old: T) => T)[]): ((old: T) => T)[] {
  return [edits.length, Math.ceil(edits.length / 2), 2]
    .filter((count) => count > 1 && count <= edits.length)
    .map((count) => (old: T) => edits.slice(0, count).reduce((now, edit) => edit(now), old));
}

/**
 * The search for the smallest case of one fault. It only proposes and learns, so the caller can put the candidates
 * of many searches into one build. A round changes either shapes, which needs a build, or only values, which does not.
 */
export class Shrinking {
  best: Trial;
  private phase: "names" | "shapes" | "values" | "done" = "names";
  /** Set until no fewer options show the fault. They go first, since each set of them is a build of its own. */
  private dropsOptions: boolean;
  private afterValues: "names" | "shapes" = "shapes";
  private rounds = 0;
  /** Whether the other phase has changed the case since this one last ran dry. */
  private unsettled = true;
  private proposed: readonly Candidate[] = [];
  private worked: readonly Candidate[] = [];
  private readonly tried = new Set<string>();

  constructor(
    first: Trial,
    private readonly rules: ShrinkRules,
  ) {
    this.best = first;
    this.dropsOptions = first.api.options !== undefined;
    // Every candidate shape carries a copy of the values, so long ones are cut down first.
    if (rules.values && sizeOf(first)[2] > longValues) [this.phase, this.afterValues] = ["values", "names"];
  }

  /** The next candidates, the smallest first. None when the search is over. */
  propose(): readonly Trial[] {
    this.proposed = this.dropsOptions ? this.optionCandidates() : [];
    this.dropsOptions = this.proposed.length > 0;
    if (this.dropsOptions) return this.proposed.map(({ trial }) => trial);
    while (this.proposed.length === 0 && this.phase !== "done" && this.rounds < maxRounds) {
      this.proposed = this.phase === "values" ? this.scenarioCandidates() : this.shapeCandidates();
      if (this.proposed.length === 0) this.nextPhase();
    }
    let room = valuesInRound;
    this.proposed = this.proposed.filter(({ size }, at) => (room -= size[2]) >= 0 || at === 0);
    this.rounds++;
    return this.proposed.map(({ trial }) => trial);
  }

  /** `fails` says which of the proposed candidates showed the fault. Those in `untried` may be proposed again. */
  learn(fails: (trial: Trial) => boolean, untried: ReadonlySet<Trial> = new Set()): void {
    const failing = this.proposed.filter(({ trial }) => fails(trial));
    for (const { trial } of this.proposed) if (!untried.has(trial)) this.tried.add(this.keyOf(trial));
    const [smallest, ...others] = failing;
    this.worked = others;
    if (this.phase === "names" && !this.dropsOptions) this.phase = "shapes";
    if (smallest === undefined) return;
    this.best = smallest.trial;
    this.unsettled = true;
  }

  /** For a fault that turns out to come and go: what has passed so far may have done so by luck. */
  retry(): void {
    this.tried.clear();
    this.unsettled = true;
    if (this.phase === "done") this.phase = "shapes";
  }

  private nextPhase(): void {
    if (this.phase === "names") this.phase = "shapes";
    else if (this.afterValues === "names") [this.phase, this.afterValues] = ["names", "shapes"];
    else if (!this.rules.values || !this.unsettled) this.phase = "done";
    else [this.phase, this.unsettled] = [this.phase === "shapes" ? "values" : "shapes", false];
  }

  private readonly shapeKeys = new WeakMap<Interface, string>();

  private shapeKey(api: Interface): string {
    const key = this.shapeKeys.get(api) ?? fingerprint(neutralised(api, () => false));
    this.shapeKeys.set(api, key);
    return key;
  }

  private keyOf({ api, scenarios }: Trial): string {
    return this.shapeKey(api) + (this.rules.values ? fingerprint(scenarios) : "");
  }

  /** Those that are smaller, new, valid and within the lane, the smallest first. */
  private sifted(candidates: readonly Omit<Candidate, "size">[], limit: number): Candidate[] {
    const bound = sizeOf(this.best);
    const seen = new Set(this.tried);
    const sorted = candidates
      .map((candidate) => ({ ...candidate, size: sizeOf(candidate.trial) }))
      .filter(({ size }) => compareSizes(size, bound) < 0)
      .sort((a, b) => compareSizes(a.size, b.size));
    const kept: Candidate[] = [];
    for (const candidate of sorted) {
      const trial = kept.length < limit && isValid(candidate.trial) ? this.rules.admit(candidate.trial) : undefined;
      if (trial && seen.size < seen.add(this.keyOf(trial)).size) kept.push({ ...candidate, trial });
    }
    return kept;
  }

  /** The defaults; failing that either half of the options; failing that all but one. */
  private optionCandidates(): Candidate[] {
    const { api } = this.best;
    const keys = Object.keys(api.options ?? {});
    const half = keys.length >> 1;
    const ways = [
      [[]],
      [keys.slice(0, half), keys.slice(half)],
      keys.map((key) => keys.filter((other) => other !== key)),
    ];
    const candidatesOf = (kept: string[][]): Candidate[] =>
      this.sifted(
        kept.map((each) => ({ trial: { ...this.best, api: withOptionKeys(api, each) } })),
        optionsInRound,
      );
    return ways.map(candidatesOf).find((candidates) => candidates.length > 0) ?? [];
  }

  /** The first round also tries neutral names, under which candidates can share a build. */
  private shapeCandidates(): Candidate[] {
    const kept = this.best.awkward?.words ?? [];
    const from = this.phase === "names" ? renamed(this.best, kept) : this.best;
    const { leaps, steps } = shapeEdits(from.api);
    // An awkward text is its own trigger, and names its finding, so it stays whole.
    if (!from.awkward) steps.push(...writtenEdits(from.api));
    const bound = sizeOf(from)[0];
    const shapes = new Set<string>();
    const isWanted = (api: Interface): boolean =>
      sizeOf({ ...from, api, scenarios: [] })[0] < bound - 1e-9 && shapes.size < shapes.add(this.shapeKey(api)).size;
    const joint = combinations(this.worked.flatMap(({ shape }) => shape ?? []));
    const candidates = [
      { trial: renamed(from, []) },
      ...(kept.length > 1 ? kept.map((word) => ({ trial: renamed(from, [word]) })) : []),
      { trial: from },
      ...leaps.flatMap((edit) => reshaped(from, edit, isWanted).map((trial) => ({ trial }))),
      ...[...joint, ...steps].flatMap((shape) => reshaped(from, shape, isWanted).map((trial) => ({ trial, shape }))),
    ];
    const sifted = this.sifted(candidates, Infinity);
    const chosen = new Set(spread([...new Set(sifted.map(({ trial }) => trial.api))], shapesInRound));
    return sifted.filter(({ trial }) => chosen.has(trial.api) || trial.api === from.api);
  }

  private scenarioCandidates(): Candidate[] {
    const [only] = this.best.scenarios;
    if (only === undefined) return [];
    const joint = combinations(this.worked.flatMap(({ scenario }) => scenario ?? []));
    const edits = [...joint, ...scenarioEdits(only)];
    return this.sifted(
      edits.map((scenario) => ({ trial: { ...this.best, scenarios: [scenario(only)] }, scenario })),
      scenariosInRound,
    );
  }
}
