import type { Batch } from "../../build/batch.js";
import type { Tried } from "../../checks/safety/auditor.js";
import {
  type Capabilities,
  type Feature,
  type Slot,
  type TypeClass,
  featureMeanings,
  slots,
} from "../../model/capabilities.js";
import type { Fault } from "../../model/fault.js";
import { declaredFeatures, scenarioFeatures, whyWithout } from "../../model/features.js";
import { type Interface, keyOf, unnamed } from "../../model/interface.js";
import { lengthClassesIn, lengthClassesOf } from "../../model/lengths.js";
import { isNeutral } from "../../model/neutral-names.js";
import { optionLines } from "../../model/options.js";
import { classOf, placedTypes } from "../../model/reach.js";
import { type Coverage, type LeftOut, untried } from "../../model/results/report.js";
import type { Awkward, Trial } from "../../model/trial.js";
import type { Lane } from "../../subjects/subject.js";
import { AuditTally } from "./audit-tally.js";

function count<K>(counts: Map<K, number>, keys: Iterable<K>): void {
  for (const key of new Set(keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
}

function pairsOf(api: Interface): string[] {
  return placedTypes(api).map(({ type, slot }) => `${classOf(api, type)} as ${slot}`);
}

function whyUncalled({ input, awkward }: Trial): string {
  if (input === "idl-alone") return "Rust cannot spell the name, so there is no library.";
  if (awkward?.words.includes(unnamed)) return "a function cannot read a parameter named `_`.";
  return "bindcheck's consumer cannot spell the name as the bindings do.";
}

/** What one lane really judged, and what it left out. */
export class Tally {
  signatures = 0;
  calls = 0;
  /** Of the signatures, those that were judged with a mend. */
  mended = 0;
  /** Whether any trial was generated and built, even one that has no calls. */
  hasBuilt = false;
  /** The checks that broke off on a whole batch, with what went wrong. None of them has passed. */
  readonly unfinished = new Map<Fault["check"], string>();
  /** Whether any scenario ran as scripted. Ownership cannot be judged in one that did not. */
  hasSoundCall = false;
  readonly audit = new AuditTally();
  /** A trial may be run in several parts, and is counted once. */
  private readonly counted = new WeakSet<Interface>();
  private readonly fates = new WeakMap<Interface, true | string>();
  private readonly pairs = new Map<string, number>();
  private readonly features = new Map<Feature, number>();
  private readonly names = new Map<Awkward["position"], number>();
  private readonly options = new Map<string, number>();
  /** For each class of length that a judged signature has a place for: whether a value was of it. */
  private readonly lengths = new Map<string, boolean>();
  private readonly omitted = new Map<string, LeftOut>();
  private readonly obstacles = new Map<string, string>();

  /** `calling` says whether calls were asked for. If they were, a signature counts only once one of its calls is judged. */
  judged(trial: Trial, calls: number, calling: boolean, isMended: boolean): void {
    const { api, awkward, scenarios, standIn } = trial;
    if (standIn) return;
    this.calls += calls;
    this.hasBuilt = true;
    const isUncalled = calling && calls === 0;
    if (!isUncalled) this.fates.set(api, true);
    else if (scenarios.length === 0) this.fates.set(api, `Compiled, not called: ${whyUncalled(trial)}`);
    if (calls > 0 && !awkward) this.noteLengths(trial);
    if (this.counted.has(api) || (calling && calls === 0 && scenarios.length > 0)) return;
    this.counted.add(api);
    if (awkward) this.countNames(awkward);
    if (calling && calls === 0 && (awkward || trial.hasNeutralTwin)) this.notCalled(trial);
    if (calling && (calls === 0 || trial.hasNeutralTwin)) return;
    count(this.options, optionLines(api.options));
    if (trial.hasDefaultTwin) return;
    this.signatures += api.signatures.length;
    if (isMended) this.mended += api.signatures.length;
    count(this.pairs, pairsOf(api));
    const played = calling ? scenarios.flatMap((scenario) => scenarioFeatures(api, scenario)) : [];
    count(this.features, [
      ...declaredFeatures(api),
      ...played,
      ...(calling && api.errors.length > 0 ? ["error-messages" as const] : []),
    ]);
  }

  private noteLengths({ api, scenarios }: Trial): void {
    for (const each of lengthClassesOf(api)) if (!this.lengths.has(each)) this.lengths.set(each, false);
    for (const scenario of scenarios) for (const each of lengthClassesIn(api, scenario)) this.lengths.set(each, true);
  }

  private countNames({ position, words }: Awkward): void {
    this.names.set(position, (this.names.get(position) ?? 0) + words.length);
  }

  /** For a trial that was built, and whose names were in the way of its calls. */
  private notCalled(trial: Trial): void {
    const { api, awkward } = trial;
    const names = awkward ? [awkward.words.join(" and ")] : api.signatures.map(keyOf);
    this.omit("unsupported", `Compiled, not called: ${whyUncalled(trial)}`, api.signatures.length, names);
  }

  audited(members: Batch, tried: readonly Tried[], faults: readonly Fault[], isMended: boolean): void {
    for (const { calls } of tried) this.calls += calls;
    // The table vouches for the subject as it is.
    if (!isMended) this.audit.add(members, tried, faults);
  }

  leftOut(trial: Trial, why: LeftOut["why"], reason: string): void {
    if (trial.standIn) return;
    this.fates.set(trial.api, reason);
    const own = trial.api.signatures.filter(({ name }) => !isNeutral(name)).map(keyOf);
    const names = trial.awkward ? [trial.awkward.words.join(" and ")] : own;
    if (trial.hasDefaultTwin) {
      for (const key of Object.keys(trial.api.options ?? {})) this.obstacles.set(`option ${key}`, reason);
      return names.length > 0 ? this.omit(why, `Under the file's options: ${reason}`, 0, names) : undefined;
    }
    if (trial.awkward && why !== "unsupported") this.countNames(trial.awkward);
    this.omit(why, reason, trial.api.signatures.length, names);
    for (const what of [...pairsOf(trial.api), ...declaredFeatures(trial.api)]) {
      if (!this.obstacles.has(what)) this.obstacles.set(what, reason);
    }
  }

  omit(why: LeftOut["why"], reason: string, signatures: number, declarations: readonly string[]): void {
    const before = this.omitted.get(why + reason);
    this.omitted.set(why + reason, {
      why,
      reason,
      signatures: (before?.signatures ?? 0) + signatures,
      declarations: [...new Set([...(before?.declarations ?? []), ...declarations])],
    });
  }

  /** Whether a trial was judged, or else why not, if it was reached at all. */
  fateOf({ api }: Trial): true | string | undefined {
    return this.fates.get(api);
  }

  get leftOutList(): LeftOut[] {
    return [...this.omitted.values()];
  }

  coverage(capabilities: Capabilities, lane: Lane, language: string): Coverage {
    const has = (feature: Feature): boolean => capabilities.features.includes(feature) && !lane.without?.[feature];
    const features = [...this.features].filter(([feature]) => has(feature));
    const unmet = (what: string): string => this.obstacles.get(what) ?? untried.shape;
    const missingPairs = slots
      .flatMap((slot) => (capabilities.holds[slot] ?? []).map((type) => `${type} as ${slot}`))
      .filter((pair) => !this.pairs.has(pair) && pair !== "u8 as list")
      .map((what) => ({ what, reason: unmet(what) }));
    const missingLengths = [...this.lengths]
      .sort()
      .flatMap(([what, isMet]) => (isMet ? [] : [{ what, reason: untried.length }]));
    const missingFeatures = (Object.keys(featureMeanings) as Feature[])
      .filter((feature) => !features.some(([met]) => met === feature))
      .map((what) => ({
        what,
        reason: lane.without?.[what] ?? (has(what) ? unmet(what) : whyWithout(what, capabilities)),
      }));
    const keys = (capabilities.options ?? []).flatMap(({ key, languages }) =>
      languages.includes(language) ? key : [],
    );
    const options = [...this.options].filter(([line]) => keys.some((key) => line.startsWith(`${key} = `)));
    const missingOptions = keys
      .filter((key) => !options.some(([line]) => line.startsWith(`${key} = `)))
      .map((key) => `option ${key}`)
      .map((what) => ({ what, reason: this.obstacles.get(what) ?? "It kept its default." }));
    return {
      types: [...this.pairs].sort().map(([pair, signatures]) => {
        const [type, slot] = pair.split(" as ") as [TypeClass, Slot];
        return { type, slot, signatures };
      }),
      features: features.sort().map(([feature, signatures]) => ({ feature, signatures })),
      names: [...this.names].sort().map(([position, tried]) => ({ position, tried })),
      ...(options.length > 0 && { options: options.sort().map(([option, signatures]) => ({ option, signatures })) }),
      lengths: [...this.lengths].flatMap(([what, isMet]) => (isMet ? [what] : [])).sort(),
      missing: [...missingPairs, ...missingLengths, ...missingFeatures, ...missingOptions],
    };
  }
}
