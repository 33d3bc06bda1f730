import { pack } from "../../build/batch.js";
import type { LaneName } from "../../build/lane-setup.js";
import { attempt } from "../../checks/attempt.js";
import type { SubjectBuilds } from "../../checks/world.js";
import type { CheckName } from "../../model/results/report.js";
import type { Trial } from "../../model/trial.js";
import { fit } from "../../subjects/fit.js";
import { HarnessError, present } from "../../support/errors.js";
import type { FindingStore } from "../../triage/findings.js";
import { informed, mendsOf } from "../../triage/informed.js";
import type { Trier } from "./blame.js";

interface Conditions {
  /** Head's causes, by which both sides are judged. */
  readonly findings: FindingStore;
  /** The ids of those whose mends the case needs. */
  readonly mended?: readonly string[];
  /** With this, each try generates and compiles again. Without, the tries share one build. */
  readonly afresh: boolean;
}

/** Tries single cases on one side. */
export class CaseTester {
  constructor(readonly builds: SubjectBuilds) {}

  trier(
    language: LaneName,
    trial: Trial,
    checks: readonly CheckName[],
    { findings, mended = [], afresh }: Conditions,
  ): Trier {
    const shared = this.builds.testbed(language);
    const {
      lane,
      subject: { dialect, version },
    } = shared;
    const fitted = fit(trial, dialect.capabilities, lane);
    if (typeof fitted === "string") return async () => ({ kind: "beyond" });
    const batch = present(pack([fitted], dialect)[0], "a batch");
    const mends = mendsOf(findings.rulesIn(language)).filter(({ cause }) => mended.includes(cause));
    return async () => {
      const testbed = informed(afresh ? this.builds.testbed(language) : shared, findings, true);
      const aim = { stage: lane ? "inspect" : "accept", checks: new Set(checks), mends } as const;
      const { stopped, faults } = await attempt(testbed, batch, aim);
      const broken = [stopped, ...faults].find((fault) => fault?.blame === "harness" || fault?.unmended);
      if (broken) throw new HarnessError(`On ${version}, ${broken.title}\n${broken.detail}`);
      if (stopped) return { kind: "stopped", fault: stopped };
      return { kind: "ran", faults: faults.filter(({ blame }) => blame === "subject") };
    };
  }
}
