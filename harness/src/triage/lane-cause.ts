import semver from "semver";
import { type Cause, type Kind, type Prediction, type Trigger, proofsOf, qualifiedId } from "../model/cause.js";
import type { Fault } from "../model/fault.js";
import type { Mend } from "../model/mend.js";
import { ownPlatform } from "../model/platform.js";
import type { KnownFinding } from "../model/results/known.js";
import type { CauseReport, CheckName } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import { brokenShape, isBare, textTraitsOf } from "../shrink/traits.js";
import { patternTrigger, wordsTrigger } from "../shrink/triggers/derived.js";
import type { Resolved } from "../subjects/resolve.js";
import type { ConfirmedFinding } from "./confirmed-finding.js";
import { trialOf } from "./stored-case.js";

/** Which failures one cause is suspected of, and what proves that it has them. */
export interface Rule {
  readonly cause: LaneCause;
  readonly trigger: Trigger;
  readonly fails: (fault: Fault, trial: Trial) => boolean;
  /** `symptom` is for a fault that states itself, and for a case from which nothing can be taken out. */
  readonly proof: "symptom" | "removal" | Mend;
}

/** How a stored case fails. */
interface Failure {
  readonly check: CheckName;
  readonly symptom: string;
}

const everywhere: Trigger = { isIn: () => true, takenOut: () => [] };

/** Where nobody knows which part of a trigger matters, only the whole of a scenario that has it can be left out. */
function asAWhole({ isIn }: Trigger): Trigger {
  return {
    isIn,
    takenOut: (trial, language) => [
      { ...trial, scenarios: trial.scenarios.filter((each) => !isIn({ ...trial, scenarios: [each] }, language)) },
    ],
  };
}

/** A call that goes astray does whatever the memory at hand leads to. */
const ofStrayCall: Kind = ({ check, stage }) => stage === "inspect" && /^(value|ownership|safety)$/.test(check);

function sameAs({ symptom }: Failure): Kind {
  return symptom === brokenShape ? ofStrayCall : (fault) => fault.symptom === symptom;
}

/** One name breaks a compiler in other words in each position, so a catalogued cause goes by the stage. */
function likeAny(failures: readonly Failure[]): Kind {
  const kinds = failures.map((each): Kind =>
    each.symptom.startsWith("does not compile") ? ({ stage }) => stage === "compile" : sameAs(each),
  );
  return (fault) => kinds.some((kind) => kind(fault));
}

/** One cause in one lane: a catalogued one, an entry of a baseline, or a finding of this run. */
export class LaneCause {
  readonly predictions: Prediction[] = [];
  rules: Rule[] = [];
  /** Those that its triggers come from, unless the catalogue has written them. */
  readonly patterns: (readonly string[])[] = [];
  /** Those that show it in this run. */
  readonly findings: ConfirmedFinding[] = [];
  /** The rules whose triggers are kept out of batches, since they would stop one or spoil what follows. */
  readonly steering = new Set<Rule>();
  /** Each witness is run once at most. */
  readonly replays = new Map<KnownFinding, Promise<void>>();
  private readonly passing = new Set<KnownFinding>();

  constructor(
    /** Absent for a new one, which gets its id when the findings are grouped. */
    readonly id: string | undefined,
    readonly language: string,
    readonly witnesses: readonly KnownFinding[],
    readonly isKnown: boolean,
    readonly catalogued?: Cause,
  ) {}

  /** With the proofs that the catalogue has for this lane, platform and version. Nothing, where the witnesses are to give them. */
  static written(
    cause: Cause,
    witnesses: readonly KnownFinding[],
    { source: { version }, platform = ownPlatform }: Pick<Resolved, "source" | "platform">,
    isKnown: boolean,
  ): LaneCause | undefined {
    const [{ subject = "", language = "" } = {}] = witnesses;
    const own = new LaneCause(qualifiedId(subject, cause), language, witnesses, isKnown, cause);
    const usual = likeAny(witnesses.map(({ check, reproduction: { symptom } }) => ({ check, symptom })));
    for (const proof of proofsOf(cause)) {
      if (proof.lanes?.includes(language) === false || proof.platforms?.includes(platform) === false) continue;
      if (!semver.satisfies(version, proof.versions ?? "*", { includePrerelease: true })) continue;
      if ("value" in proof) own.predictions.push(proof.value);
      else if ("states" in proof)
        own.rules.push({ cause: own, trigger: everywhere, fails: proof.states, proof: "symptom" });
      else if (proof.trigger) {
        const by = proof.kind === "mend" ? { cause: qualifiedId(subject, cause), edits: proof.edits } : "removal";
        own.rules.push({ cause: own, trigger: proof.trigger, fails: proof.fails ?? usual, proof: by });
      }
    }
    return own.predictions.length + own.rules.length > 0 ? own : undefined;
  }

  /** With the triggers that its stored case gives. */
  static derived(witness: KnownFinding, isKnown: boolean, catalogued?: Cause): LaneCause {
    const { id, subject, language, check, cause, names = [], reproduction } = witness;
    const { symptom, patterns, awkward, unshrunk } = reproduction;
    const own = new LaneCause(cause ?? qualifiedId(subject, { id }), language, [witness], isKnown, catalogued);
    // An entry that names no cause is older than the traits for text, and its patterns lack them.
    const texts = cause === undefined && !awkward && symptom !== brokenShape ? textTraitsOf(trialOf(witness)) : [];
    for (const pattern of patterns) {
      const sharp = pattern.some((trait) => trait.startsWith("string length")) ? [...pattern, ...texts] : pattern;
      own.addPattern(sharp, { check, symptom }, unshrunk);
    }
    const fails = sameAs({ check, symptom });
    for (const name of awkward ? names : []) {
      const trigger = wordsTrigger(awkward?.position ?? "", name.split(" and "));
      own.rules.push({ cause: own, trigger, fails, proof: "removal" });
    }
    return own;
  }

  addPattern(pattern: readonly string[], failure: Failure, isUnshrunk = false): void {
    const isRemovable = !isBare(pattern) && !isUnshrunk && failure.check !== "performance";
    const trigger = patternTrigger(pattern);
    const proof = isRemovable ? "removal" : "symptom";
    const rule: Rule = {
      cause: this,
      trigger: isRemovable ? trigger : asAWhole(trigger),
      fails: sameAs(failure),
      proof,
    };
    this.patterns.push(pattern);
    this.rules.push(rule);
  }

  /** From now on, what this failure shows to stop a batch or to end the consumer is steered round. */
  steerRound(fault: Fault, trial: Trial): void {
    const stops = fault.stage !== "inspect" || fault.fatal === true;
    const isAstray = this.findings.some(({ base }) => base.reproduction.symptom === brokenShape);
    const spoils = isAstray || (this.catalogued?.severity === "memory" && fault.check !== "layout");
    for (const [at, rule] of this.rules.entries()) {
      if (rule.trigger === everywhere || !rule.fails(fault, trial)) continue;
      // A widened pattern may take in sound shapes, and a clean exception harms nothing.
      const isHarmless = at > 0 && this.patterns.length > 0 && fault.hint !== undefined;
      if (stops || (spoils && !isHarmless) || typeof rule.proof === "object") this.steering.add(rule);
    }
  }

  /** Once every witness has passed the cause is gone, and whatever else has its trigger is another fault. */
  passes(witness: KnownFinding): void {
    if (this.passing.add(witness).size === this.witnesses.length && this.findings.length === 0) this.rules = [];
  }

  /** An edit that no longer applies proves nothing. */
  loseMend(): void {
    this.rules = this.rules.filter(({ proof }) => typeof proof !== "object");
    for (const rule of this.steering) if (!this.rules.includes(rule)) this.steering.delete(rule);
  }

  get proof(): NonNullable<CauseReport["proof"]> {
    const proofs = this.rules.map(({ trigger, proof }) => (trigger === everywhere ? "prediction" : proof));
    if (proofs.some((proof) => typeof proof === "object")) return "mend";
    return this.predictions.length > 0 || proofs.includes("prediction") ? "prediction" : "removal";
  }
}
