import type { Fault } from "./fault.js";
import type { Edit } from "./mend.js";
import type { Place } from "./place.js";
import type { PlatformName } from "./platform.js";
import type { Severity } from "./results/report.js";
import type { Trial } from "./trial.js";
import type { Seen, Value } from "./value.js";

/** What in a trial sets a cause off. `language` is the lane's. */
export interface Trigger {
  isIn(trial: Trial, language: string): boolean;
  /**
   * The trial with the trigger taken out and as little else changed as can be, in several ways, the best first. Where
   * only values change, `api` stays the very same object. A scenario that cannot do without the trigger is dropped.
   */
  takenOut(trial: Trial, language: string): Iterable<Trial>;
}

/**
 * What arrives when this value is sent at this place, or nothing if the cause leaves it alone. It is asked about the
 * innermost value that differs. For a map's key, `lost` says that its whole entry is missing.
 */
export type Prediction = (sent: Value, place: Place) => Seen | "lost" | undefined;

/** Which failures are of a cause's stage and kind. Without one, those that are like one of its witnesses'. */
export type Kind = (fault: Fault) => boolean;

/** How a failure is shown to have a cause. */
export type Proof = {
  /** Where these are set, the proof is for these lanes, these platforms, or this range of versions, only. */
  readonly lanes?: readonly string[];
  readonly platforms?: readonly PlatformName[];
  readonly versions?: string;
} &
  /** The cause computes the very wrong value, at the very place. */
  (
    | { readonly kind: "prediction"; readonly value: Prediction }
    /** For the checks whose symptom states the whole fault, such as a wrong declaration: whether it is the cause's. */
    | { readonly kind: "prediction"; readonly states: (fault: Fault, trial: Trial) => boolean }
    /** The trial has the trigger, and passes as it is once the edits are made. */
    | { readonly kind: "mend"; readonly trigger: Trigger; readonly edits: readonly Edit[]; readonly fails?: Kind }
    /** The trial passes with the trigger taken out. Without a `trigger`, each witness's shrunk case gives one. */
    | { readonly kind: "removal"; readonly trigger?: Trigger; readonly fails?: Kind }
  );

/** One fault in a generator, however many ways it shows. */
export interface Cause {
  /** Permanent, and unique in its subject. */
  readonly id: string;
  /** Names the fault, so that it could head a bug report. */
  readonly title: string;
  readonly severity: Severity;
  /** In Markdown. */
  readonly explanation: string;
  /** What a library's author can do about it, beyond choosing another name. */
  readonly avoid?: string;
  /** The releases that it was seen in. It holds for any other that is driven alike, as long as a witness fails there. */
  readonly versions: readonly string[];
  /** A cause that shows in two checks, or lanes, may need a proof for each. */
  readonly proof: Proof | readonly Proof[];
  /**
   * By lane, or `all` for what comes before any: the ids of the cases in `reports/known/` that show it. It explains
   * nothing in a lane that has none.
   */
  readonly witnesses: Readonly<Record<string, readonly string[]>>;
}

/** A cause's id in reports, where it stands beside those of other subjects. */
export function qualifiedId(subject: string, { id }: Pick<Cause, "id">): string {
  return `${subject}/${id}`;
}

export function proofsOf({ proof }: Cause): readonly Proof[] {
  return [proof].flat();
}
