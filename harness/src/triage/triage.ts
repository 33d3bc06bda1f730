import type { Confirmed } from "../checks/case/confirmed.js";
import type { Testbed } from "../checks/world.js";
import type { Case, Fault } from "../model/fault.js";
import type { Remark } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import { compareSizes, sizeOf } from "../shrink/size.js";
import { awkwardTrait } from "../shrink/traits.js";
import { fit } from "../subjects/fit.js";
import { about } from "../subjects/resolve.js";
import { Attribution } from "./attribution.js";
import { confirm, confirmAny } from "./confirm.js";
import type { ConfirmedFinding } from "./confirmed-finding.js";
import { type Origin, noOrigin } from "./experiment.js";
import { type Failure, failureOf } from "./failure.js";
import type { FindingStore } from "./findings.js";
import { withFreedMemoryTold } from "./freed-memory.js";
import { caseText } from "./identity.js";
import { informed, mendsFor } from "./informed.js";
import { replayKnown } from "./known-cases.js";
import type { Rule } from "./lane-cause.js";
import { withPartner } from "./partner.js";
import { type Shrunk, newId, recordNew } from "./record.js";
import { type Reduced, Reducer, isSame } from "./reduce.js";
import { patternFor, sharpPattern } from "./sharpen.js";
import { commonPattern, widen } from "./widen.js";

/** How many failures with one symptom are shrunk at once, and how often, before the rest are taken to be like them. */
const casesInWave = 4;
const waves = 4;

/** A shape that cannot be called explains lesser faults too, so it is settled before them. */
function gravity({ fatal, derails, stage }: Fault): number {
  return stage !== "inspect" ? 3 : fatal ? 2 : derails ? 1 : 0;
}

/** Gives each failure of one testbed its finding: a known one by proof, or else a new one, shrunk and confirmed. */
export class Triage {
  /** It knows the lane's causes. */
  readonly testbed: Testbed;
  private readonly attribution: Attribution;
  private readonly reducer: Reducer;
  private readonly unrepeated: Failure[] = [];
  private readonly borrowed = new Set<ConfirmedFinding>();

  constructor(
    readonly plainTestbed: Testbed,
    readonly findings: FindingStore,
    readonly onActivity: (activity: string) => void,
    /** Asked again and again, since a run's time may be up. */
    private readonly shrinks: () => boolean = () => true,
  ) {
    this.testbed = informed(plainTestbed, findings);
    this.attribution = new Attribution(this.testbed, findings, (witness) => replayKnown(this, [witness]));
    this.reducer = new Reducer(this.testbed, (first) => this.admitting(first), shrinks);
  }

  remark(list: "notes" | "errors", message: string, detail?: string): void {
    const { language, subject } = this.testbed;
    const remark: Remark = { ...about(subject), language, message, ...(detail ? { detail } : {}) };
    this.findings.remark(list, remark);
  }

  /**
   * Reports the failures that did not repeat. A signature that has a finding may well fail in other ways by chance, and is
   * no pass in any case, so there such a failure is a note.
   */
  remarkOnUnrepeated(): void {
    const { language } = this.testbed;
    for (const { trial, source, fault } of this.unrepeated.splice(0)) {
      const owner = this.findings
        .of(language)
        .find((entry) => !entry.fault.predicted && entry.wasSeenIn(language, source));
      const message = `a failure did not repeat${owner ? `, in a signature with finding ${owner.base.id}` : ""}: ${fault.title}`;
      this.remark(owner ? "notes" : "errors", message, `${caseText(trial)}\n${fault.detail}`);
    }
  }

  /** Whether some cause predicts this failure, or has its trigger in it. */
  hasSuspect(found: Case): boolean {
    return found.fault.predicted !== undefined || this.attribution.suspects(failureOf(found)).length > 0;
  }

  /** For the faults of one run of a batch. Each ends as a sighting of a finding, or as one that did not repeat. */
  async settle(cases: readonly (Case & Pick<Failure, "witness">)[], origin = noOrigin): Promise<void> {
    const shrunk = new Map<string, number>();
    for (const each of cases) this.findings.noteFault(this.testbed.language, each);
    for (let open = cases.map(failureOf); (open = await this.attribution.explain(open, origin)).length > 0;) {
      const unexplained = open
        .filter((failure) => this.attribution.suspects(failure).length === 0)
        .map((failure) => ({ failure, size: sizeOf(failure.trial) }))
        .sort((a, b) => gravity(b.failure.fault) - gravity(a.failure.fault) || compareSizes(a.size, b.size))
        .map(({ failure }) => failure);
      if (unexplained.length === 0 || this.widenAny(unexplained) || this.addWords(unexplained)) continue;
      if (await this.borrow(unexplained)) continue;
      const chosen = this.representatives(unexplained);
      for (const symptom of new Set(chosen.map(({ fault }) => fault.symptom)))
        shrunk.set(symptom, (shrunk.get(symptom) ?? 0) + 1);
      this.onActivity("shrinking");
      const reduced = await this.reducer.reduce(chosen);
      for (const [at, failure] of chosen.entries()) {
        const alike = unexplained.filter(({ fault }) => isSame(fault, failure.fault));
        const isLast = (shrunk.get(failure.fault.symptom) ?? 0) >= waves;
        const done = reduced[at] ? await this.conclude(failure, reduced[at], alike, isLast, origin) : [failure];
        open = open.filter((each) => !done.includes(each));
      }
    }
  }

  /** Makes a finding of a shrunk failure. Returns the failures that need nothing more. */
  private async conclude(
    failure: Failure,
    reduced: Reduced,
    alike: readonly Failure[],
    isLast: boolean,
    origin: Origin,
  ): Promise<readonly Failure[]> {
    const { language } = this.testbed;
    failure.shrinks++;
    const known = await this.explainShrunk(failure, reduced.smallest);
    if (known) return [failure];
    const finding = await this.recordShrunk(reduced);
    if (finding === undefined) {
      const joint = await withPartner(this.testbed, failure, origin);
      if (joint) await this.settle([joint]);
      else this.unrepeated.push(failure);
      // Such a failure comes and goes, and the others of its signature are no likelier to repeat.
      return alike.filter(({ source }) => source === failure.source || (isLast && !joint));
    }
    finding.sighted(language, failure.source);
    // As a rule the failure now has its experiment, which shows whether this finding is all that is wrong with it.
    const isSuspected = this.attribution.suspects(failure).length > 0;
    const isUnshrunk = finding.base.reproduction.unshrunk === true;
    const spent = (!isSuspected && failure.shrinks > 1) || failure.shrinks > 2;
    const own = isUnshrunk || spent ? alike.filter(({ source }) => source === failure.source) : [];
    const taken = isLast ? alike : own;
    for (const each of taken) {
      finding.sighted(language, each.source);
      // A baseline that is written from this run must know them again.
      const [first = []] = finding.patterns;
      const pattern = isUnshrunk ? patternFor(each) : commonPattern(first, each);
      if (pattern) finding.addPattern(pattern);
    }
    return taken;
  }

  /** Where a trigger could not be taken out of a failure, it may be taken out of the shrunk case. */
  private async explainShrunk(failure: Failure, smallest: Case): Promise<boolean> {
    const isUntold = (rule: Rule): boolean =>
      rule.proof === "removal" && rule.cause.isKnown && rule.trigger.isIn(failure.trial, this.testbed.language);
    const untold = [...failure.tried].filter(isUntold);
    if (untold.length === 0 || smallest.trial === failure.trial) return false;
    const tried = new Set(this.findings.rulesIn(this.testbed.language).filter((rule) => !untold.includes(rule)));
    return (
      (await this.attribution.explain([{ ...failure, ...smallest, witness: undefined, tried }], noOrigin)).length === 0
    );
  }

  /** Nothing is returned when the case does not fail alone. */
  private async recordShrunk({ smallest, first, builds, isCutShort }: Reduced): Promise<ConfirmedFinding | undefined> {
    const before = this.findings.entries.get(newId(this.testbed, this.findings, smallest));
    const isUnshrunk = !this.shrinks() || isCutShort || smallest.fault.unshrinkable;
    const pattern = isUnshrunk ? patternFor(smallest) : await sharpPattern(this.testbed, smallest);
    before?.addPattern(pattern);
    if (before) return before;
    this.onActivity("confirming");
    const confirmed = await confirm(this.testbed, smallest);
    if (confirmed) return this.recordConfirmed(confirmed, { builds, isUnshrunk, pattern });
    const whole = smallest.trial === first.trial ? undefined : await confirm(this.testbed, first);
    return whole && this.recordConfirmed(whole, { builds, isUnshrunk: true });
  }

  private async recordConfirmed(confirmed: Confirmed, shrunk: Shrunk): Promise<ConfirmedFinding> {
    return this.record(await withFreedMemoryTold(this.testbed, confirmed), shrunk);
  }

  record(confirmed: Confirmed, shrunk: Shrunk): ConfirmedFinding {
    const mends = mendsFor(this.findings, this.testbed.language, [confirmed]);
    const whole = { ...confirmed, ...(mends.length > 0 && { mends }) };
    return recordNew(this.testbed, this.findings, whole, shrunk);
  }

  /** Shrinking may not stray into a trigger that the failure lacks, or it would end at another fault's case. */
  private admitting({ trial: first, fault }: Case): (candidate: Trial) => Trial | undefined {
    const { language, lane, subject } = this.testbed;
    const barred = this.findings.rulesIn(language).filter((rule) => {
      const steers = rule.cause.steering.has(rule);
      const matters = steers ? typeof rule.proof !== "object" : rule.cause.isKnown || rule.fails(fault, first);
      return matters && !rule.trigger.isIn(first, language);
    });
    return (candidate) => {
      const trial = fit(candidate, subject.dialect.capabilities, lane);
      return typeof trial === "string" || barred.some(({ trigger }) => trigger.isIn(trial, language))
        ? undefined
        : trial;
    };
  }

  /**
   * A further name that fails as a finding's did, at its position, would be shrunk only to get that finding's id. So it
   * becomes one of its triggers at once, and removal has to bear it out.
   */
  private addWords(failures: readonly Failure[]): boolean {
    return failures.some((failure) => {
      const { trial, fault } = failure;
      const finding = this.findings.entries.get(newId(this.testbed, this.findings, failure));
      if (trial.awkward === undefined || finding === undefined) return false;
      return finding.addPattern([awkwardTrait(trial.awkward)], fault.symptom);
    });
  }

  private widenAny(failures: readonly Failure[]): boolean {
    const { language } = this.testbed;
    return this.findings
      .of(language)
      .filter(
        ({ base, fault, cause }) => cause.id === undefined && fault.stage === "inspect" && !base.reproduction.unshrunk,
      )
      .some((finding) => {
        const alike = failures.filter(({ fault, trial }) => finding.cause.rules[0]?.fails(fault, trial));
        return alike.length > 0 && widen(finding, alike, this.findings.passesIn(language));
      });
  }

  /**
   * Lanes often share a fault. Another lane's new case is tried here when a failure has its trigger, which costs one
   * build in place of a search. Returns whether that gave a finding.
   */
  private async borrow(failures: readonly Failure[]): Promise<boolean> {
    const { language, lane } = this.testbed;
    const own = this.findings.of(language);
    for (const other of [...this.findings.entries.values()]) {
      if (!lane || other.cause.id !== undefined || own.includes(other) || this.borrowed.has(other)) continue;
      const trigger = other.cause.rules[0]?.trigger;
      const like = failures.find(
        ({ trial, fault }) =>
          fault.check === other.fault.check &&
          (gravity(other.fault) > 0 ? fault.stage === other.fault.stage : isSame(fault, other.fault)) &&
          trigger?.isIn(trial, language),
      );
      const trial = like && this.admitting(like)(other.trial);
      if (like === undefined || trial === undefined) continue;
      this.borrowed.add(other);
      const confirmed = await confirmAny(this.testbed, { trial, fault: like.fault });
      if (confirmed === undefined) continue;
      // What is smallest in the other lane need not be so here, unless it is the very same wrong value.
      const isSmallest = gravity(other.fault) === 0 && isSame(confirmed.fault, other.fault);
      const [reduced] = isSmallest ? [] : await this.reducer.reduce([failureOf(confirmed)]);
      if (reduced && reduced.smallest.trial !== reduced.first.trial) await this.recordShrunk(reduced);
      else
        await this.recordConfirmed(confirmed, {
          builds: 1 + (reduced?.builds ?? 0),
          isUnshrunk: other.base.reproduction.unshrunk,
          pattern: other.patterns[0],
        });
      return true;
    }
    return false;
  }

  /** The smallest few for each symptom of one check, from different trials. One that ends the consumer, or stops a build, goes alone. */
  private representatives(open: readonly Failure[]): Failure[] {
    const [first] = open;
    if (first === undefined || gravity(first.fault) > 1) return open.slice(0, 1);
    const found = this.findings.of(this.testbed.language).filter(({ cause }) => cause.id === undefined);
    const chosen: Failure[] = [];
    const isPeer = ({ fault }: Failure): boolean =>
      fault.check === first.fault.check && gravity(fault) === gravity(first.fault);
    for (const each of open.filter(isPeer)) {
      const alike = chosen.filter(({ fault }) => isSame(fault, each.fault));
      // The first of a symptom usually explains the rest, so it goes alone.
      const room = found.some(({ fault }) => isSame(fault, each.fault)) ? casesInWave : 1;
      if (alike.length < room && chosen.length < 2 * casesInWave && !alike.some(({ source }) => source === each.source))
        chosen.push(each);
    }
    return chosen;
  }
}
