import type { Plan } from "../languages/plan.js";
import type { Stage } from "../model/fault.js";
import type { CheckName } from "../model/results/report.js";
import type { Batch } from "./batch.js";

/** How far a batch is to be taken, and in what way. */
export interface Aim {
  /** The last stage to go through. */
  readonly stage: Stage;
  /** The checks of the `inspect` stage. */
  readonly checks: ReadonlySet<CheckName>;
  /** A batch that holds this one, and whose library can serve it where the subject reads interface files or source. */
  readonly within?: Batch;
  /** Set where the crate need not be proved sound: it was before, or it will be when a fault is confirmed. */
  readonly trustsCrate?: boolean;
  /** How often the consumer may die before the remaining scenarios are postponed. */
  readonly maxDeaths?: number;
  readonly isHasty?: boolean;
  readonly writtenOut?: Plan["writtenOut"];
}
