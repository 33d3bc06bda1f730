import { qualifiedId } from "../model/cause.js";
import type { Case, Fault } from "../model/fault.js";
import type { Interface } from "../model/interface.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Fixed, Remark } from "../model/results/report.js";
import type { Trial } from "../model/trial.js";
import type { Resolved } from "../subjects/resolve.js";
import { Memo } from "../support/memo.js";
import type { ConfirmedFinding } from "./confirmed-finding.js";
import { LaneCause, type Rule } from "./lane-cause.js";
import { Passes } from "./passes.js";

function concerns(language: string): (item: { readonly language: string }) => boolean {
  return (item) => item.language === language || item.language === "all";
}

/** All that a run has learnt of one subject. */
export class FindingStore {
  readonly entries = new Map<string, ConfirmedFinding>();
  readonly causes: LaneCause[] = [];
  readonly fixed: Fixed[] = [];
  readonly notes: Remark[] = [];
  readonly errors: Remark[] = [];
  /** Trials with an awkward name or text that the generator refused, as it may. */
  readonly refusals: { readonly language: string; readonly trial: Trial }[] = [];
  /** The likely names that fail before any language, by role and name, so that no other lane need find that out. */
  readonly rejectedNames = new Map<string, Fault>();
  /** By lane: how the user's own declarations were first seen to fail. */
  private readonly firstFaults = new Memo<string, WeakMap<Interface, Fault>>();
  private readonly passes = new Memo<string, Passes>();

  constructor(
    private readonly subject: Resolved,
    readonly known: readonly KnownFinding[],
  ) {
    for (const witness of known) this.causeOf(witness);
  }

  /** The cause that a stored case is a witness of. The case need not be a known one. */
  causeOf(witness: KnownFinding): LaneCause {
    const isIt = ({ id }: KnownFinding): boolean => id === witness.id;
    const before = this.causes.find(({ witnesses }) => witnesses.some(isIt));
    if (before) return before;
    const { name, definition } = this.subject;
    const isKnown = this.known.some(isIt);
    const catalogued = definition.causes?.find((each) => qualifiedId(name, each) === witness.cause);
    const kin = this.known.filter(({ cause, language }) => cause === witness.cause && language === witness.language);
    const cause =
      (catalogued && LaneCause.written(catalogued, isKnown ? kin : [witness], this.subject, isKnown)) ??
      LaneCause.derived(witness, isKnown, catalogued);
    this.causes.push(cause);
    return cause;
  }

  of(language: string): ConfirmedFinding[] {
    return [...this.entries.values()].filter(({ base }) => concerns(language)(base));
  }

  causesIn(language: string): LaneCause[] {
    return this.causes.filter(concerns(language));
  }

  rulesIn(language: string): Rule[] {
    return this.causesIn(language).flatMap(({ rules }) => rules);
  }

  /** The rules whose triggers would stop a batch, or end or spoil the consumer. */
  steeringIn(language: string): Rule[] {
    return this.causesIn(language).flatMap(({ steering }) => [...steering]);
  }

  /** A rule that keeps this trial, as it is, out of any batch. One with a mend does not. */
  obstacle(language: string, trial: Trial): Rule | undefined {
    return this.steeringIn(language).find(
      ({ proof, trigger }) => typeof proof !== "object" && trigger.isIn(trial, language),
    );
  }

  noteFault(language: string, { trial: { api, isUsers }, fault }: Case): void {
    const faults = this.firstFaults.get(language, () => new WeakMap());
    if (isUsers && !faults.has(api)) faults.set(api, fault);
  }

  firstFault(language: string, { api }: Trial): Fault | undefined {
    return this.firstFaults.get(language, () => new WeakMap()).get(api);
  }

  /** What has been judged in a lane, and did not fail. */
  passesIn(language: string): Passes {
    return this.passes.get(language, () => new Passes());
  }

  /** One remark is kept for each lane and message. */
  remark(list: "notes" | "errors", remark: Remark): void {
    const isSame = (other: Remark): boolean => other.language === remark.language && other.message === remark.message;
    if (!this[list].some(isSame)) this[list].push(remark);
  }
}
