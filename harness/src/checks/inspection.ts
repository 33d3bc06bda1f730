import { performance } from "../bench/inspection.js";
import type { Built } from "../engine/produce/built.js";
import type { Venue } from "../engine/venue.js";
import type { CheckName } from "../report/report.js";
import { determinism } from "./determinism/determinism.js";
import type { Fault } from "./fault.js";
import { layout } from "./layout/inspection.js";
import { packageCheck } from "./package/package.js";
import type { Tried } from "./safety/auditor.js";
import { safety } from "./safety/inspection.js";

/** A check that looks at a batch once it is built. Its faults are isolated, shrunk and confirmed like any other. */
export interface Inspection {
  readonly check: CheckName;
  /** Whether a run includes it when `--checks` is not given. */
  readonly ordinary: boolean;
  /** Why it cannot run on this lane, if it cannot. The report gives the reason. */
  whyNot(venue: Venue): string | undefined | Promise<string | undefined>;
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

/** The checks that are part of building and calling a batch. */
export const coreChecks: readonly CheckName[] = ["generate", "build", "value", "ownership"];
