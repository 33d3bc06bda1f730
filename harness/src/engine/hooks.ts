import type { Fault } from "../checks/fault.js";
import type { CheckName } from "../report/report.js";
import type { Resolved } from "../subjects/resolve.js";
import type { Built } from "./produce/built.js";
import type { Workshop } from "./produce/workshop.js";
import type { SubjectRun } from "./subject-run.js";

/** For callers that make one job of several runs: the gate, and a run that resumes. */
export interface Hooks {
  /** Used in place of a new one. The caller closes it. */
  readonly workshop?: Workshop;
  /** The reason that a check need not run on a lane, if there is one. */
  readonly spare?: (language: string, check: CheckName) => string | undefined;
  /** Hears of each output of the generator, after `--post-generate` and before anything is compiled. */
  readonly onGenerated?: (built: Built) => Promise<void>;
  /** Times a batch for the check `performance`, in place of the check's own way. */
  readonly time?: (built: Built) => Promise<Fault[]>;
  /** How many of a subject's rounds an earlier run has done. They are left out. */
  readonly roundsDone?: (subject: Resolved) => number;
  /** Called after each round that another follows. */
  readonly betweenRounds?: (run: SubjectRun) => Promise<void>;
  /** Called after a subject's last round, while its lanes can still try cases. */
  readonly afterRounds?: (run: SubjectRun) => Promise<void>;
}
