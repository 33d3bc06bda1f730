import type { Plan } from "../languages/plan.js";
import type { Stage } from "../model/fault.js";
import type { Mend } from "../model/mend.js";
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
  /** The symptoms that are looked for, if only some are. The further calls that cannot show them are not made. */
  readonly seeks?: readonly string[];
  /** Set where even a small batch is soaked for slow leaks. */
  readonly soaks?: boolean;
  readonly isHasty?: boolean;
  /** Set for the case of a known finding. A compiler that has refused the very same files is not asked again. */
  readonly isReplay?: boolean;
  /** Whether the calls run with freed blocks left as they were. */
  readonly sparesFreed?: boolean;
  readonly writtenOut?: Plan["writtenOut"];
  /** Applied to the subject for this build. One that no longer applies stops the batch, with `Fault.unmended`. */
  readonly mends?: readonly Mend[];
}
