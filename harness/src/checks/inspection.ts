import type { Built } from "../build/built.js";
import type { LaneSetup } from "../build/lane-setup.js";
import type { Fault } from "../model/fault.js";
import type { CheckName } from "../model/results/report.js";
import { determinism } from "./determinism/determinism.js";
import { layout } from "./layout/inspection.js";
import { packageCheck } from "./package/package.js";
import { performance } from "./performance/inspection.js";
import type { Tried } from "./safety/auditor.js";
import { safety } from "./safety/inspection.js";

/** A check that looks at a batch once it is built. Its faults are isolated, shrunk and confirmed like any other. */
export interface Inspection {
  readonly check: CheckName;
  /** Whether a run includes it when `--checks` is not given. */
  readonly ordinary: boolean;
  /** Set where it also runs on other platforms than the machine's own. */
  readonly onAnyPlatform?: true;
  /** Why it cannot run on this lane, if it cannot. The report gives the reason. */
  whyNot(setup: LaneSetup): string | undefined | Promise<string | undefined>;
  /** What a pass of it does not cover on this lane. */
  limits?(setup: LaneSetup): Promise<string[]>;
  /** A check that makes calls of its own tells `onTried` of them. */
  inspect(built: Built, onTried: (tried: Tried) => void): Promise<Fault[]>;
}

// prettier-ignore
export const inspections: readonly Inspection[] = [
  layout,
  determinism,
  packageCheck,
  safety,
  performance,
];
