import type { Fault } from "../model/fault.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Finding, Fixed, Remark } from "../model/results/report.js";
import type { Scenario } from "../model/scenario.js";
import type { Trial } from "../model/trial.js";
import {
  areMirrored,
  awkwardTrait,
  brokenShape,
  byPlacesOnly,
  lastingSymptom,
  matches,
  patternOf,
  traitsOf,
} from "../shrink/traits.js";
import type { Files } from "../support/project-files.js";

/** `symptom` is the one that the finding is stored under. */
export function blocksTrials(fault: Fault, symptom: string): boolean {
  const endsEveryRun = fault.fatal === true && fault.scenario === undefined;
  return fault.stage !== "inspect" || endsEveryRun || symptom === brokenShape;
}

/** A confirmed finding, which goes on gathering the failures that share its cause. */
export class ConfirmedFinding {
  readonly patterns: (readonly string[])[] = [];
  readonly names = new Set<string>();
  /** For each of the names, a trial that failed with it. */
  readonly hosts = new Map<string, Trial>();
  /** By lane, since a fault of every lane is met once in each. */
  private readonly sightings = new Map<string, number>();
  private readonly counted = new WeakMap<object, Set<string>>();

  constructor(
    readonly base: Omit<Finding, "seen" | "names">,
    readonly fault: Fault,
    /** The shrunk case. */
    readonly trial: Trial,
    readonly caseFiles: () => Files,
  ) {
    for (const pattern of base.reproduction.patterns) this.addPattern(pattern);
  }

  /** Trials like it stop their batch or cannot be called at all, and are kept out of later batches. */
  get blocks(): boolean {
    return blocksTrials(this.fault, this.base.reproduction.symptom);
  }

  addPattern(pattern: readonly string[]): void {
    if (!this.patterns.some((known) => matches(known, new Set(pattern)))) this.patterns.push(pattern);
  }

  /** Another awkward word with this cause. */
  addWords(trial: Trial): void {
    if (trial.awkward) this.addPattern([awkwardTrait(trial.awkward)]);
  }

  explains(traits: ReadonlySet<string>): boolean {
    return this.patterns.some((pattern) => matches(pattern, traits));
  }

  sighted(language: string, trial: Trial): void {
    const lanes = this.counted.get(trial.api) ?? new Set();
    this.counted.set(trial.api, lanes);
    if (lanes.size < lanes.add(language).size) this.sightings.set(language, (this.sightings.get(language) ?? 0) + 1);
    if (!trial.awkward || !this.base.reproduction.awkward) return;
    const name = trial.awkward.words.join(" and ");
    this.names.add(name);
    if (!this.hosts.has(name)) this.hosts.set(name, trial);
  }

  wasSeenIn(language: string, { api }: Trial): boolean {
    return this.counted.get(api)?.has(language) === true;
  }

  finding(): Finding {
    const seen = Math.max(0, ...this.sightings.values());
    const names = this.names.size > 0 ? { names: [...this.names].sort() } : {};
    return { ...this.base, seen, ...names, reproduction: { ...this.base.reproduction, patterns: this.patterns } };
  }
}

/** All that a run has learnt of one subject. */
export class FindingStore {
  readonly entries = new Map<string, ConfirmedFinding>();
  readonly fixed: Fixed[] = [];
  readonly notes: Remark[] = [];
  readonly errors: Remark[] = [];
  /** Trials with an awkward name or text that the generator refused, as it may. */
  readonly refusals: { readonly language: string; readonly trial: Trial }[] = [];

  constructor(readonly known: readonly KnownFinding[]) {}

  of(language: string): ConfirmedFinding[] {
    return [...this.entries.values()].filter(({ base }) => base.language === language || base.language === "all");
  }

  /** The finding that already accounts for this failure. */
  explaining(language: string, fault: Fault, trial: Trial): ConfirmedFinding | undefined {
    const broken = fault.stage === "inspect" ? this.obstacle(language, trial) : undefined;
    if (broken?.fault.stage === "inspect") return broken;
    const alike = this.of(language).filter((entry) => entry.fault.symptom === fault.symptom);
    if (alike.length === 0) return undefined;
    const traits = traitsOf(trial, trial.scenarios[fault.scenario ?? -1]);
    return alike.find((entry) => entry.explains(traits));
  }

  /** The finding that would stop any batch with this trial in it. */
  obstacle(language: string, trial: Trial): ConfirmedFinding | undefined {
    const blocking = this.of(language).filter((entry) => entry.blocks);
    const traits = blocking.length > 0 ? traitsOf(trial) : new Set<string>();
    return blocking.find((entry) => entry.explains(traits));
  }

  /** The finding that this shrunk case would have ended at, had shrinking not been kept away from it. */
  mirrored(language: string, trial: Trial, fault: Fault): ConfirmedFinding | undefined {
    const symptom = lastingSymptom(trial, fault);
    if (trial.awkward || !blocksTrials(fault, symptom)) return undefined;
    const essence = (shrunk: Trial, shown: Fault): readonly string[] => {
      const pattern = patternOf(shrunk, shown, true);
      return symptom === brokenShape ? byPlacesOnly(pattern) : pattern;
    };
    return this.of(language).find(
      (entry) =>
        entry.base.reproduction.symptom === symptom &&
        areMirrored(essence(entry.trial, entry.fault), essence(trial, fault)),
    );
  }

  /** The finding by which this scenario would end the consumer's process. */
  killer(language: string, trial: Trial, scenario: Scenario): ConfirmedFinding | undefined {
    const fatal = this.of(language).filter((entry) => entry.fault.fatal && !entry.blocks);
    const traits = fatal.length > 0 ? traitsOf(trial, scenario) : new Set<string>();
    return fatal.find((entry) => entry.explains(traits));
  }

  /** One remark is kept for each lane and message. */
  remark(list: "notes" | "errors", remark: Remark): void {
    const isSame = (other: Remark): boolean => other.language === remark.language && other.message === remark.message;
    if (!this[list].some(isSame)) this[list].push(remark);
  }
}
