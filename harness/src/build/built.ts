import type { Plan } from "../languages/plan.js";
import type { Input } from "../model/trial.js";
import type { Lane } from "../subjects/subject.js";
import type { Batch } from "./batch.js";
import type { CrateBuilder } from "./crate-builder.js";
import type { LaneSetup } from "./lane-setup.js";

/** A batch whose consumer is built and loads. */
export interface Built {
  readonly setup: LaneSetup;
  readonly crateBuilder: CrateBuilder;
  readonly lane: Lane;
  readonly members: Batch;
  /** `plan.whole` is what the generator was given. */
  readonly plan: Plan;
  /** The ids of the markers whose names the consumer cannot spell. It leaves out the signatures that need them. */
  readonly unspelt: Set<string>;
  /** How the generator was given it. The library may hold more than the batch when this is not `rust`. */
  readonly input: Input;
  /** The lane's folder, laid out as `Consumer` describes. */
  readonly folder: string;
  /** For the consumer's scripts. */
  readonly env: Readonly<Record<string, string>>;
  /** The language's name in a sentence. */
  readonly languageTitle: string;
  /** Set while a hang is shrunk: a short pause then counts as one. The confirming run waits in full. */
  readonly isHasty?: boolean;
  /** Whether the message of a domain's error reaches the consumer. */
  readonly errorMessages: boolean;
}
