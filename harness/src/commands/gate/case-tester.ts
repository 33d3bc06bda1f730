import { pack } from "../../build/batch.js";
import type { LaneName } from "../../build/lane-setup.js";
import { attempt } from "../../checks/attempt.js";
import type { SubjectBuilds } from "../../checks/world.js";
import type { CheckName } from "../../model/results/report.js";
import type { Trial } from "../../model/trial.js";
import { fit } from "../../subjects/fit.js";
import { HarnessError, present } from "../../support/errors.js";
import type { Trier } from "./blame.js";

/** Tries single cases on one side. */
export class CaseTester {
  constructor(readonly builds: SubjectBuilds) {}

  /** With `afresh`, each try generates and compiles again. Without, the tries share one build. */
  trier(language: LaneName, trial: Trial, checks: readonly CheckName[], afresh: boolean): Trier {
    const shared = this.builds.testbed(language);
    const {
      lane,
      subject: { dialect, version },
    } = shared;
    const fitted = fit(trial, dialect.capabilities, lane);
    if (typeof fitted === "string") return async () => ({ kind: "beyond" });
    const batch = present(pack([fitted], dialect)[0], "a batch");
    return async () => {
      const testbed = afresh ? this.builds.testbed(language) : shared;
      const aim = { stage: lane ? "inspect" : "accept", checks: new Set(checks) } as const;
      const { stopped, faults } = await attempt(testbed, batch, aim);
      const broken = [stopped, ...faults].find((fault) => fault?.blame === "harness");
      if (broken) throw new HarnessError(`On ${version}, ${broken.title}\n${broken.detail}`);
      if (stopped) return { kind: "stopped", fault: stopped };
      return { kind: "ran", faults: faults.filter(({ blame }) => blame === "subject") };
    };
  }
}
