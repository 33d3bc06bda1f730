import type { Files } from "../support/project-files.js";
import type { Interface } from "./interface.js";
import type { CheckName } from "./results/report.js";
import type { Trial } from "./trial.js";

/** The steps from an interface to a running consumer. A fault in any but the last stops its whole batch. */
export const stages = ["library", "accept", "generate", "compile", "build", "load", "inspect"] as const;
export type Stage = (typeof stages)[number];

/** The symptom of a scenario that the consumer survives once, and not many times. */
export const diesWhenRepeated = "dies when repeated";

/** Whether the symptom is that the consumer ended by itself. */
export function isDeath(symptom: string): boolean {
  return symptom.startsWith("crashes") || symptom === diesWhenRepeated;
}

/** Something that went wrong in one attempt, before it is shrunk and confirmed. */
export interface Fault {
  /**
   * Only the `subject`'s faults become findings. A `refusal` is one too, unless the trial has awkward names. A `note`
   * breaks no promise and harms no user.
   */
  readonly blame: "subject" | "refusal" | "note" | "harness";
  readonly check: CheckName;
  readonly stage: Stage;
  /** The same for every case of one cause, under any seed and any version of a toolchain. Shrinking keeps it. */
  readonly symptom: string;
  /** Finer than the symptom, and the same only under one toolchain. A case must keep it to take on other types. */
  readonly wording?: string;
  readonly title: string;
  readonly detail: string;
  /** The place in its batch of the trial that showed it. Without one, the culprit is found by trying parts of the batch. */
  readonly member?: number;
  /** The place of the scenario in that trial. */
  readonly scenario?: number;
  /** For a fault with no `member`: the members that the diagnostics point to, the likeliest first. */
  readonly suspects?: readonly number[];
  /** The same members, by the `wording` of the errors that point to them. */
  readonly cited?: ReadonlyMap<string, readonly number[]>;
  /** The awkward names that the errors point to, each with its member, the likeliest first. */
  readonly named?: readonly { readonly member: number; readonly word: string }[];
  /** It ended the consumer's process, so later scenarios like it are steered round. */
  readonly fatal?: true;
  /** The call itself went astray, as opposed to one of its values. The rest of its scenario says nothing. */
  readonly derails?: true;
  /** At the stage `build`: what failed is the lane's own build of the library, and not the consumer's. */
  readonly inLibrary?: true;
  /** What arrived was read from a block that had been freed. */
  readonly readsFreed?: true;
  /** The id of the known cause that computes this very wrong value. */
  readonly predicted?: string;
  /** What the generated code itself says of where it failed, such as an exception's text. One cause tends to say one thing. */
  readonly hint?: string;
  /** The id of the cause whose mend no longer applies. That is all that such a fault says, and its blame is `note`. */
  readonly unmended?: string;
  /** Its case is reported as it stands, with no shrinking. */
  readonly unshrinkable?: true;
  /** The generated lines that a tool's first error cites, with their place. */
  readonly lines?: string;
  /**
   * For a fault of the `inspect` stage: how `run.sh` shows it. The script runs in the lane's folder, after the build,
   * with the functions of `consumers/case/start.sh`. It calls `reproduced` when the fault is there. Any other failure
   * means that it could not tell. `consume` runs the consumer on the scripts in `run/`, and leaves its status in `$ended`.
   * `files` go into `run/`. `api` is the member's interface under the names that it has in the case folder.
   * For a fault of the `generate` stage that the generator's exit code does not show, it runs after the generator.
   */
  readonly show?: (api: Interface) => { readonly files: Files; readonly script: string };
}

/** What a judge says of one scenario. */
export type Verdict = Pick<
  Fault,
  "check" | "symptom" | "title" | "detail" | "fatal" | "derails" | "readsFreed" | "predicted" | "hint"
>;

/** Text with what varies from case to case taken out: numbers, quoted text, and neutral names. */
export function generalised(text: string): string {
  return text
    .replace(/'[^']*'|"[^"]*"|`[^`]*`|‘[^’]*’/g, "_")
    .replace(/\b\w*\d\w*\b/g, "_")
    .replace(/[^ -~]+/g, " ")
    .replace(/-?_([ ,.-]*_)*/g, "_")
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, 70);
}

/** A trial and a fault that it showed. */
export interface Case {
  readonly trial: Trial;
  readonly fault: Fault;
}
