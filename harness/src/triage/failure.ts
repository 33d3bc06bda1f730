import type { Case, Fault } from "../model/fault.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Trial } from "../model/trial.js";
import type { Rule } from "./lane-cause.js";

/** A failure that has no cause yet. Its trial is cut down to what its fault can depend on. */
export interface Failure extends Case {
  /** The trial that was drawn, given or stored. */
  readonly source: Trial;
  /** Set where that is the case of a known finding. */
  readonly witness?: KnownFinding;
  /** The rules that have had their experiment on it. */
  readonly tried: Set<Rule>;
  /** Where it is what was left of another failure with some triggers out: that one is explained once this one passes. */
  readonly leftOf?: { readonly failure: Failure; readonly rules: readonly Rule[] };
  /** How often it has been shrunk. */
  shrinks: number;
}

/** The trial cut down to what its fault can depend on. */
export function focused({ trial, fault }: Case): Case {
  const scenario = trial.scenarios[fault.scenario ?? -1];
  if (scenario) return { trial: { ...trial, scenarios: [scenario] }, fault: { ...fault, scenario: 0 } };
  if (fault.fatal) return { trial, fault };
  // A scenario makes the consumer call the signature, and brings the probes for its objects.
  const isCalled = ["build", "load", "inspect"].includes(fault.stage) || trial.api.objects.length > 0;
  return { trial: { ...trial, scenarios: isCalled ? trial.scenarios.slice(0, 1) : [] }, fault };
}

export function failureOf(found: Case & Pick<Failure, "witness">): Failure {
  return { ...focused(found), source: found.trial, witness: found.witness, tried: new Set(), shrinks: 0 };
}

export function isFinding(trial: Trial, { blame }: Fault): boolean {
  return blame === "subject" || (blame === "refusal" && (trial.awkward === undefined || trial.isUsers === true));
}

/** Whether it comes from the case of a known finding, at whatever remove. */
export function isOfReplay({ witness, leftOf }: Failure): boolean {
  return witness !== undefined || (leftOf !== undefined && isOfReplay(leftOf.failure));
}
