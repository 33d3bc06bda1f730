import type { Interface } from "./interface.js";
import type { Scenario } from "./scenario.js";

/**
 * How the generator learns of the interface.
 * - `rust`: from the attributes in the crate.
 * - `idl`: from its own interface file. The crate implements it, with neutral names for parameters and fields.
 * - `idl-alone`: from that file, with no crate, so the output is compiled but not loaded.
 */
export type Input = "rust" | "idl" | "idl-alone";

export const namePositions = [
  "function",
  "parameter",
  "field",
  "type",
  "variant",
  "error-code",
  "method",
  "callback-method",
  "callback-parameter",
] as const;
export type NamePosition = (typeof namePositions)[number];

/** Whether a consumer can do without the name, since arguments go by position. */
export function isPositional(position: Awkward["position"]): boolean {
  return position === "parameter" || position === "callback-parameter";
}

export const textPositions = ["doc", "message", "deprecation", "default"] as const;
export type TextPosition = (typeof textPositions)[number];

export function isText(position: string): position is TextPosition {
  return (textPositions as readonly string[]).includes(position);
}

/** What is awkward in a trial: one name, two names that may collide, or a piece of text. */
export interface Awkward {
  readonly position: NamePosition | TextPosition;
  readonly words: readonly string[];
}

/**
 * The unit that passes or fails, and that is shrunk: as a rule one signature, the declarations that it needs, and
 * the scenarios that call it. Trials know nothing of one another, and are packed into batches for speed.
 */
export interface Trial {
  readonly api: Interface;
  /** None where it cannot be called: the output must then only compile and load. */
  readonly scenarios: readonly Scenario[];
  readonly input: Input;
  /** Where this is set the subject may refuse the trial, since its documentation does not promise every name. */
  readonly awkward?: Awkward;
  /** It is a user's declaration under its own names, so any refusal of it is a failure. */
  readonly isUsers?: true;
  /** Trials of different groups never share a build. */
  readonly group?: string;
  /** Where this is set, the trial is for these lanes only. The others have one of their own in its place. */
  readonly languages?: readonly string[];
  /** It is what is left of a trial that was set aside. It may show faults, but counts as no signature. */
  readonly standIn?: true;
  /** Another trial has its signature under neutral names, and counts for both. */
  readonly hasNeutralTwin?: true;
  /** Another trial has its signature under the default options, and counts for both. */
  readonly hasDefaultTwin?: true;
}
