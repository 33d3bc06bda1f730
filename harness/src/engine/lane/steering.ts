import type { Batch, Member } from "../../build/batch.js";
import type { Testbed } from "../../checks/world.js";
import type { Trial } from "../../model/trial.js";
import type { ConfirmedFinding } from "../../triage/confirmed-finding.js";
import type { FindingStore } from "../../triage/findings.js";
import type { Rule } from "../../triage/lane-cause.js";
import { withoutTriggers } from "../../triage/removal.js";
import type { Tally } from "./tally.js";

export function setAsideFor({ base }: ConfirmedFinding): string {
  return `Set aside because of finding ${base.id}.`;
}

/** Keeps the triggers that would stop a batch, or end the consumer, out of it, and gathers what is to be tried instead. */
export class Steering {
  /** What is left of the trials that were set aside. */
  readonly standIns: Trial[] = [];
  private toMend: Member[] | undefined = [];

  constructor(
    private readonly testbed: Testbed,
    private readonly findings: FindingStore,
    private readonly onLeftOut: Tally["leftOut"],
  ) {}

  /** The members that were held back for a mend. From now on such members are let through. */
  startMending(): Batch {
    const members = this.toMend ?? [];
    this.toMend = undefined;
    return members;
  }

  private rulesOf(trial: Trial): Rule[] {
    const { language } = this.testbed;
    return this.findings
      .steeringIn(language)
      .filter(({ proof, trigger }) => (this.toMend || typeof proof !== "object") && trigger.isIn(trial, language));
  }

  /** Whether `steer` would change this trial, or keep it out. */
  diverts(trial: Trial): boolean {
    return this.rulesOf(trial).length > 0;
  }

  /** For a member that has failed as it is: holds it back to be checked whole with a mend, if one has been shown to suit it. */
  mendLater(member: Member): boolean {
    const rules = this.rulesOf(member.trial);
    const isMended = rules.length > 0 && rules.every(({ proof }) => typeof proof === "object");
    if (isMended) this.toMend?.push(member);
    return isMended;
  }

  steer(members: Batch): Member[] {
    const { language } = this.testbed;
    const removed = this.findings.steeringIn(language).filter(({ proof }) => typeof proof !== "object");
    return members.flatMap((member) => {
      const { trial } = member;
      const rules = this.rulesOf(trial);
      if (rules.length === 0) return [member];
      for (const { cause } of rules) cause.findings[0]?.sighted(language, trial);
      const rest = withoutTriggers(
        trial,
        removed.map(({ trigger }) => trigger),
        this.testbed,
      );
      if (rest?.api === trial.api) {
        const isMended = rules.some(({ proof }) => typeof proof === "object");
        if (isMended) this.toMend?.push({ ...member, trial: rest });
        return isMended ? [] : [{ ...member, trial: rest }];
      }
      const [finding] = (rules.findLast((rule) => removed.includes(rule)) ?? rules[0])?.cause.findings ?? [];
      if (finding) this.onLeftOut(trial, "finding", setAsideFor(finding));
      // Without scenarios, all that it had to show was that its declarations build.
      if (rest && rest.scenarios.length > 0) this.standIns.push({ ...rest, standIn: true });
      return [];
    });
  }
}
