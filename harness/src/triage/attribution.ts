import type { Testbed } from "../checks/world.js";
import type { Fault } from "../model/fault.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Trial } from "../model/trial.js";
import type { ConfirmedFinding } from "./confirmed-finding.js";
import { type Origin, experiment } from "./experiment.js";
import { type Failure, focused, isFinding, isOfReplay } from "./failure.js";
import type { FindingStore } from "./findings.js";
import { languageOf } from "./identity.js";
import { mendsOf } from "./informed.js";
import type { LaneCause, Rule } from "./lane-cause.js";
import { recordWitness } from "./record.js";
import { aimAt, isSame } from "./reduce.js";
import { withoutTriggers } from "./removal.js";
import { repeated } from "./repeated.js";

/** One failure's experiment: the rules that are suspected of it, and its trial without their triggers. */
interface Test {
  readonly failure: Failure;
  readonly rules: readonly Rule[];
  readonly trial: Trial;
}

/** Whether what an experiment showed may be the failure itself, or may have kept it from showing. */
function mayBe(shown: Fault, sought: Fault): boolean {
  if (shown.predicted !== undefined || shown.blame === "note") return false;
  const isAstray = (fault: Fault): boolean => fault.stage !== "inspect" || (fault.fatal ?? fault.derails) === true;
  return isSame(shown, sought) || isAstray(shown) || isAstray(sought) || shown.blame === "harness";
}

/** Proves which failures have a cause that is known, or that this run has found. A resemblance only makes a suspect. */
export class Attribution {
  constructor(
    private readonly testbed: Testbed,
    private readonly findings: FindingStore,
    /** Runs the case of a known finding. */
    private readonly replay: (witness: KnownFinding) => Promise<void>,
  ) {}

  /** The rules that suspect this failure, and have not had their experiment on it. */
  suspects(failure: Failure): Rule[] {
    const { trial, fault, tried, witness } = failure;
    const { language } = this.testbed;
    const own = languageOf(this.testbed, fault);
    // A stored case must fail to build in the very way that it did, since there the trigger is sure to be.
    const isAltered = ({ cause }: Rule): boolean =>
      witness !== undefined &&
      cause.witnesses.some(({ id }) => id === witness.id) &&
      fault.stage !== "inspect" &&
      fault.symptom !== witness.reproduction.symptom;
    return this.findings
      .rulesIn(language)
      .filter((rule) => rule.cause.language === own && !tried.has(rule) && !isAltered(rule))
      .filter(({ fails, trigger }) => fails(fault, trial) && trigger.isIn(trial, language));
  }

  /** One round of proofs. Returns the failures that are left, some of them without triggers that they had. */
  async explain(failures: readonly Failure[], origin: Origin): Promise<Failure[]> {
    const left: Failure[] = [];
    const tests: Test[] = [];
    for (const failure of failures) {
      const predicting = this.findings
        .causesIn(this.testbed.language)
        .filter(({ id }) => id && id === failure.fault.predicted);
      const suspected = this.suspects(failure).map(({ cause }) => cause);
      for (const cause of [...predicting, ...suspected]) await this.tryWitnesses(cause, failure);
      const rules = this.suspects(failure);
      const evident = rules.filter(({ proof }) => proof === "symptom").map(({ cause }) => cause);
      if (predicting.length + evident.length > 0) this.credit(failure, predicting.length > 0 ? predicting : evident);
      else if (rules.length === 0) left.push(failure);
      else {
        const test = this.testOf(failure, rules, origin);
        if (test) tests.push(test);
        else if (!this.isBlocked(failure)) left.push(failure);
      }
    }
    const aims = new Map(tests.map(({ failure: { fault } }) => [`${fault.stage} ${fault.check}`, fault]));
    for (const { stage, check } of aims.values()) {
      const alike = tests.filter(({ failure: { fault } }) => fault.stage === stage && fault.check === check);
      left.push(...(await this.carryOut(alike, origin)));
    }
    return left;
  }

  /** With interface files no witness runs first. One does when its cause is suspected, to show that it still holds. */
  private async tryWitnesses(cause: LaneCause, failure: Failure): Promise<void> {
    if (isOfReplay(failure)) return;
    const { check, symptom } = failure.fault;
    const likeness = (each: KnownFinding): number =>
      Number(each.check === check) + Number(each.reproduction.symptom === symptom);
    for (const witness of cause.witnesses.toSorted((a, b) => likeness(b) - likeness(a))) {
      if (cause.findings.some(({ base }) => base.check === check)) return;
      if (!cause.replays.has(witness)) cause.replays.set(witness, this.replay(witness));
      await cause.replays.get(witness);
    }
  }

  /** Nothing, where no experiment can tell. The rules then count as tried. */
  private testOf(failure: Failure, suspects: readonly Rule[], { mended = [] }: Origin): Test | undefined {
    const { language } = this.testbed;
    const isMade = ({ proof }: Rule): boolean => typeof proof === "object" && mended.includes(proof.cause);
    const rules = suspects.filter((rule) => !isMade(rule));
    const removed = [...rules, ...this.findings.steeringIn(language)].filter(({ proof }) => typeof proof !== "object");
    const triggers = removed.map(({ trigger }) => trigger);
    const trial = rules.length > 0 ? withoutTriggers(failure.trial, triggers, this.testbed) : undefined;
    for (const rule of suspects) if (trial === undefined || isMade(rule)) failure.tried.add(rule);
    if (trial === undefined) return undefined;
    return { failure, rules, trial: repeated(trial, failure.fault) };
  }

  /** A trial that a new fault keeps from building, whatever is taken out of it, can show nothing else. */
  private isBlocked({ trial, source }: Failure): boolean {
    const { language } = this.testbed;
    const rule = this.findings.obstacle(language, trial);
    const [finding] = rule?.proof === "symptom" && !rule.cause.isKnown ? rule.cause.findings : [];
    finding?.sighted(language, source);
    return finding !== undefined;
  }

  private async carryOut(tests: readonly Test[], origin: Origin): Promise<Failure[]> {
    const [first] = tests;
    if (first === undefined) return [];
    const mends = mendsOf(tests.flatMap(({ rules }) => rules));
    const seeks = tests.map(({ failure }) => failure.fault.symptom);
    const aim = {
      ...aimAt(first.failure.fault),
      seeks,
      trustsCrate: true,
      maxDeaths: 8,
      ...(mends.length > 0 && { mends }),
    };
    const results = await experiment(
      this.testbed,
      tests.map(({ trial }) => trial),
      aim,
      origin,
    );
    return tests.flatMap(({ failure, rules, trial }): Failure[] => {
      const shown = results.get(trial)?.filter((fault) => mayBe(fault, failure.fault));
      if (shown === undefined) return [failure];
      for (const rule of rules) failure.tried.add(rule);
      if (shown.length === 0) this.creditPassed({ failure, rules });
      const fault = shown.find((each) => isSame(each, failure.fault)) ?? shown[0];
      if (fault === undefined) return [];
      if (!isFinding(trial, fault)) return [failure];
      // The mends took one failure away and laid another bare, which can be seen again only while they are made.
      const mending = rules.filter(({ proof }) => typeof proof === "object").map(({ cause }) => cause);
      if (!isSame(fault, failure.fault) && mending.length === rules.length) this.credit(failure, mending);
      const { source, shrinks } = failure;
      return [
        { ...focused({ trial, fault }), source, shrinks, tried: new Set(failure.tried), leftOf: { failure, rules } },
      ];
    });
  }

  /** A trial has passed, so each trigger that was taken out on the way to it is proved. */
  private creditPassed({ failure, rules }: NonNullable<Failure["leftOf"]>): void {
    this.credit(
      failure,
      rules.map(({ cause }) => cause),
    );
    if (failure.leftOf) this.creditPassed(failure.leftOf);
  }

  /** The failure has one of these causes, or several. */
  private credit(failure: Failure, causes: readonly LaneCause[]): void {
    const { trial, fault, source, witness } = failure;
    const own = causes.filter(({ witnesses }) => witnesses.some(({ id }) => id === witness?.id));
    const shown = causes.filter(({ findings }) => findings.length > 0);
    for (const cause of new Set(own.length > 0 ? own : shown.length > 0 ? shown : causes.slice(0, 1))) {
      const finding = this.findingOf(cause, failure, own.length > 0 ? witness : undefined);
      finding?.sighted(this.testbed.language, source);
      cause.steerRound(fault, trial);
    }
  }

  private findingOf(
    cause: LaneCause,
    failure: Failure,
    witness: KnownFinding | undefined,
  ): ConfirmedFinding | undefined {
    const { fault } = failure;
    const ofCheck = cause.findings.filter(({ base }) => base.check === fault.check);
    const before = ofCheck.find((each) => each.fault.symptom === fault.symptom) ?? ofCheck[0] ?? cause.findings[0];
    // Where another fault hides every witness, the failure at hand stands for the first.
    const stored = witness ?? (before ? undefined : cause.witnesses[0]);
    if (stored === undefined) return before;
    const trial = witness ? failure.source : failure.trial;
    const writtenOut = witness !== undefined && witness.reproduction.fromScript !== true;
    return recordWitness(this.testbed, this.findings, { trial, fault, writtenOut }, stored);
  }
}
