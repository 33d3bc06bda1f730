import type { Confirmed } from "../checks/case/confirmed.js";
import type { TriedRepro } from "../checks/case/repro.js";
import type { Testbed } from "../checks/world.js";
import type { Fault } from "../model/fault.js";
import type { Interface } from "../model/interface.js";
import type { Finding } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import { withImplied } from "../shrink/families.js";
import { matches } from "../shrink/traits.js";
import type { Files } from "../support/project-files.js";
import type { LaneCause } from "./lane-cause.js";

/** So many of a finding's signatures are kept, to tell how wide its fault is. */
const keptSignatures = 1000;

/** A confirmed finding, which goes on gathering the failures that are shown to have its cause. */
export class ConfirmedFinding {
  readonly fault: Fault;
  /** The shrunk case. */
  readonly trial: Trial;
  /** Absent until one has been tried. */
  repro?: TriedRepro;
  readonly patterns: (readonly string[])[];
  readonly names = new Set<string>();
  /** For each of the names, a trial that failed with it. */
  readonly hosts = new Map<string, Trial>();
  readonly signatures = new Set<Interface>();
  /** By lane, since a fault of every lane is met once in each. */
  private readonly sightings = new Map<string, number>();
  private readonly counted = new WeakMap<object, Set<string>>();

  constructor(
    readonly base: Omit<Finding, "seen" | "names" | "cause">,
    readonly cause: LaneCause,
    private readonly testbed: Testbed,
    readonly confirmed: Confirmed,
  ) {
    const { trial, fault } = confirmed;
    [this.trial, this.fault] = [trial, fault];
    this.patterns = [...base.reproduction.patterns];
    if (trial.awkward) this.names.add(trial.awkward.words.join(" and "));
  }

  /** Gives a new finding one more trigger, unless it has one that takes that in. A known one's never widens. */
  addPattern(pattern: readonly string[], symptom = this.base.reproduction.symptom): boolean {
    const traits = withImplied(pattern);
    if (this.cause.id !== undefined || this.patterns.some((known) => matches(known, traits))) return false;
    const { unshrunk } = this.base.reproduction;
    this.patterns.push(pattern);
    this.cause.addPattern(pattern, { check: this.base.check, symptom }, unshrunk);
    for (const fault of [this.fault, { ...this.fault, symptom }]) this.cause.steerRound(fault, this.trial);
    return true;
  }

  sighted(language: string, trial: Trial): void {
    if (this.signatures.size < keptSignatures) this.signatures.add(trial.api);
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

  async tryRepro(): Promise<void> {
    this.repro ??= await this.testbed.tryRepro(this.confirmed);
  }

  caseFiles(): Files {
    return this.testbed.caseFiles(this.confirmed, this.repro && "files" in this.repro ? this.repro : undefined);
  }

  finding(): Finding {
    const seen = Math.max(0, ...this.sightings.values());
    const names = this.names.size > 0 ? { names: [...this.names].sort() } : {};
    // The first is the case's own. Any other that a later one takes in says nothing more.
    const patterns = this.patterns.filter(
      (pattern, at) => at === 0 || !this.patterns.slice(at + 1).some((wider) => matches(wider, withImplied(pattern))),
    );
    return { ...this.base, seen, ...names, reproduction: { ...this.base.reproduction, patterns } };
  }
}
