import type { Executor } from "../build/executor.js";
import type { BuildSettings } from "../build/lane-setup.js";
import type { World } from "../checks/world.js";
import type { CheckName } from "../model/results/report.js";
import type { Resolved } from "../subjects/resolve.js";
import type { Progress } from "./rounds.js";
import type { SubjectRun } from "./subject-run.js";

/** For callers that make one job of several runs: the gate, and a run that resumes. */
export interface Hooks extends Pick<BuildSettings, "onGenerated" | "time"> {
  /** Used in place of real generators and compilers. */
  readonly world?: World;
  /** Used in place of a new one. The caller closes it. */
  readonly executor?: Executor;
  /** The reason that a check need not run on a lane, if there is one. */
  readonly spare?: (language: string, check: CheckName) => string | undefined;
  /** What an earlier run has done of a subject. It is left out. */
  readonly done?: (subject: Resolved) => Progress | undefined;
  /** Called after each round that another follows. */
  readonly betweenRounds?: (run: SubjectRun, progress: Progress) => Promise<void>;
  /** Called after a subject's last round, while its lanes can still try cases. */
  readonly afterRounds?: (run: SubjectRun) => Promise<void>;
  /** Called last, however a subject's run has ended. */
  readonly atEnd?: (run: SubjectRun) => Promise<void>;
}
