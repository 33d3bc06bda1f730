import type { Batch } from "../../build/batch.js";
import type { Tried } from "../../checks/safety/auditor.js";
import { instrumentsOf } from "../../checks/safety/inspection.js";
import { usesOf } from "../../checks/safety/uses.js";
import type { Testbed } from "../../checks/world.js";
import { type AuditPattern, type MisuseKind, auditPatterns, misuseKinds } from "../../model/audit-patterns.js";
import type { Fault } from "../../model/fault.js";
import type { Interface } from "../../model/interface.js";
import type { AuditCell, LaneAudit } from "../../model/results/report.js";
import type { ConfirmedFinding } from "../../triage/confirmed-finding.js";

function isMisuse(pattern: AuditPattern): pattern is MisuseKind {
  return (misuseKinds as readonly string[]).includes(pattern);
}

function misuseOf({ symptom }: Fault): MisuseKind | undefined {
  return misuseKinds.find((each) => symptom.startsWith(`${each}: `));
}

function isOfMemory({ check, fatal, readsFreed }: Fault): boolean {
  return check === "safety" || check === "ownership" || fatal === true || readsFreed === true;
}

/** A finding counts against what its shrunk case still has, whichever check found it. */
function patternsOf({ base, fault, trial }: ConfirmedFinding): AuditPattern[] {
  if (!isOfMemory(fault) && base.severity !== "memory") return [];
  const misuse = misuseOf(fault);
  return misuse ? [misuse] : trial.scenarios.flatMap((scenario) => usesOf(trial.api, scenario));
}

/** What one lane's audit tried, and in which signatures it met a fault. */
export class AuditTally {
  private readonly tries = new Map<AuditPattern, Map<Interface, number>>();
  private readonly faulty = new Map<MisuseKind | "use", Set<Interface>>();

  add(members: Batch, tried: readonly Tried[], faults: readonly Fault[]): void {
    for (const { member, patterns } of tried) {
      const { api, standIn } = members[member]?.trial ?? {};
      if (api === undefined || standIn) continue;
      for (const pattern of patterns) {
        const counts = this.tries.get(pattern) ?? new Map<Interface, number>();
        this.tries.set(pattern, counts.set(api, (counts.get(api) ?? 0) + 1));
      }
    }
    for (const fault of faults) {
      // A call that went astray may have read freed memory too, and is no clean try in any case.
      if (fault.blame !== "subject" || !(isOfMemory(fault) || fault.derails)) continue;
      const subject = misuseOf(fault) ?? "use";
      const known = this.faulty.get(subject) ?? new Set();
      this.faulty.set(subject, known);
      const struck = fault.member === undefined ? members : members.slice(fault.member, fault.member + 1);
      for (const { trial } of struck) known.add(trial.api);
    }
  }

  /** `measuresLeaks` says whether the check `ownership` ran as well. */
  report(
    testbed: Testbed,
    entries: readonly ConfirmedFinding[],
    measuresLeaks: boolean,
    valgrind?: boolean,
  ): LaneAudit {
    const auditing = testbed.lane?.consumer.auditing;
    const { custody } = testbed.subject.dialect;
    const implicated = entries.map((entry) => ({ id: entry.base.id, patterns: patternsOf(entry) }));
    const whyUntried = (pattern: AuditPattern): string =>
      isMisuse(pattern) && !auditing?.misuse.includes(pattern)
        ? (auditing?.impossible?.[pattern] ?? "bindcheck's consumer in this language does not try it.")
        : "No call that ran had it.";
    const cells = auditPatterns.map((pattern): AuditCell => {
      const counts = [...(this.tries.get(pattern) ?? [])];
      const faulty = this.faulty.get(isMisuse(pattern) ? pattern : "use");
      const tried = counts.reduce((sum, [, count]) => sum + count, 0);
      const clean = counts.reduce((sum, [api, count]) => sum + (faulty?.has(api) ? 0 : count), 0);
      const findings = implicated.filter(({ patterns }) => patterns.includes(pattern)).map(({ id }) => id);
      const cell = { pattern, ...(isMisuse(pattern) ? {} : custody?.[pattern]), tried, clean, findings };
      if (findings.length > 0) return { ...cell, verdict: "fault" };
      if (tried === 0) return { ...cell, verdict: "not-tried", reason: whyUntried(pattern) };
      // A misuse that did harm and gave no finding did not repeat, which is no pass.
      if (isMisuse(pattern) ? clean === tried : clean > 0) return { ...cell, verdict: "pass" };
      return { ...cell, verdict: "unclear", reason: "It was tried in signatures that showed a fault." };
    });
    const own = instrumentsOf({ lane: testbed.lane, valgrind }).flatMap(({ watchers }) => watchers);
    return { watchers: [...own, "the ledger", ...(measuresLeaks ? ["leak measurement"] : [])], cells };
  }
}
