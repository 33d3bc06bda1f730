import { Attempts } from "../engine/attempt.js";
import { pack } from "../engine/batch.js";
import { fit } from "../engine/lane/fit.js";
import type { Libraries } from "../engine/produce/libraries.js";
import type { Venue } from "../engine/venue.js";
import type { Trial } from "../model/trial.js";
import type { CheckName } from "../report/report.js";
import { HarnessError, present } from "../support/errors.js";
import type { Trier } from "./blame.js";

/** Tries single cases on one side. */
export class Bench {
  constructor(
    private readonly libraries: Libraries,
    private readonly postGenerate?: string,
  ) {}

  attemptsIn(language: Venue["language"]): Attempts {
    const { libraries, postGenerate } = this;
    const lane = language === "all" ? undefined : libraries.forge.subject.dialect.lanes[language];
    return new Attempts({ libraries, language, lane, postGenerate });
  }

  /** With `afresh`, each try generates and compiles again. Without, the tries share one build. */
  trier(language: Venue["language"], trial: Trial, checks: readonly CheckName[], afresh: boolean): Trier {
    const { dialect, version } = this.libraries.forge.subject;
    const shared = this.attemptsIn(language);
    const { lane } = shared.venue;
    const fitted = fit(trial, dialect.capabilities, lane);
    if (typeof fitted === "string") return async () => ({ kind: "beyond" });
    const batch = present(pack([fitted], dialect)[0], "a batch");
    return async () => {
      const attempts = afresh ? this.attemptsIn(language) : shared;
      const aim = { stage: lane ? "inspect" : "accept", checks: new Set(checks) } as const;
      const { stopped, faults } = await attempts.attempt(batch, aim);
      const broken = [stopped, ...faults].find((fault) => fault?.blame === "harness");
      if (broken) throw new HarnessError(`On ${version}, ${broken.title}\n${broken.detail}`);
      if (stopped) return { kind: "stopped", fault: stopped };
      return { kind: "ran", faults: faults.filter(({ blame }) => blame === "subject") };
    };
  }
}
