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

  /** The rules that a trial sets off, and what is left of it without the triggers that have no mend. */
  private diversion(trial: Trial): { rules: Rule[]; rest?: Trial; isMended: boolean } {
    const rules = this.rulesOf(trial);
    if (rules.length === 0) return { rules, rest: trial, isMended: false };
    const removed = this.findings.steeringIn(this.testbed.language).filter(({ proof }) => typeof proof !== "object");
    const triggers = removed.map(({ trigger }) => trigger);
    const isMended = rules.some(({ proof }) => typeof proof === "object");
    return { rules, rest: withoutTriggers(trial, triggers, this.testbed), isMended };
  }

  /** What `steer` would let through. Nothing is counted or held back. */
  foresee(members: Batch): Member[] {
    return members.flatMap(({ api, trial }) => {
      const { rest, isMended } = this.diversion(trial);
      return rest?.api === trial.api && !isMended ? [{ api, trial: rest }] : [];
    });
  }

  steer(members: Batch): Member[] {
    return members.flatMap((member) => {
      const { trial } = member;
      const { rules, rest, isMended } = this.diversion(trial);
      if (rules.length === 0) return [member];
      for (const { cause } of rules) cause.findings[0]?.sighted(this.testbed.language, trial);
      if (rest?.api === trial.api) {
        if (isMended) this.toMend?.push({ ...member, trial: rest });
        return isMended ? [] : [{ ...member, trial: rest }];
      }
      const [finding] = (rules.findLast(({ proof }) => typeof proof !== "object") ?? rules[0])?.cause.findings ?? [];
      if (finding) this.onLeftOut(trial, "finding", setAsideFor(finding));
      // Without scenarios, all that it had to show was that its declarations build.
      if (rest && rest.scenarios.length > 0) this.standIns.push({ ...rest, standIn: true });
      return [];
    });
  }
}
