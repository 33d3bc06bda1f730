import type { Batch } from "../build/batch.js";
import type { Fault } from "../model/fault.js";
import type { Interface } from "../model/interface.js";
import type { CheckName } from "../model/results/report.js";
import { interfaceTraits, matches } from "../shrink/traits.js";

const keptSignatures = 2000;

/** The signatures that a lane has judged. A trigger that many of them have, and pass with, is too wide. */
export class Passes {
  private readonly failedChecks = new Map<Interface, Set<CheckName>>();

  add(members: Batch, faults: readonly Fault[]): void {
    for (const { trial } of members) {
      if (this.failedChecks.size < keptSignatures && !this.failedChecks.has(trial.api) && !trial.awkward)
        this.failedChecks.set(trial.api, new Set());
    }
    for (const { member = -1, check, blame, predicted } of faults) {
      const api = members[member]?.trial.api;
      if (api && blame === "subject" && predicted === undefined) this.failedChecks.get(api)?.add(check);
    }
  }

  /** Those that have these traits of shape, and passed the check. */
  having(traits: readonly string[], check: CheckName): Interface[] {
    return [...this.failedChecks].flatMap(([api, failed]) =>
      !failed.has(check) && matches(traits, interfaceTraits(api)) ? [api] : [],
    );
  }
}
