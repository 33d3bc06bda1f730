import { isDeath } from "../fault.js";
import {
  type CauseReport,
  type CheckName,
  type Finding,
  type Fixed,
  type Report,
  type Severity,
  severities,
} from "./report.js";

/** For a fault that nobody has judged by hand. */
export function severityOf(check: CheckName, symptom: string): Severity {
  if (check === "generate" || check === "build") return "build";
  if (symptom.startsWith("leak of")) return "leak";
  if (isDeath(symptom) || /^(hangs|the shape cannot be called)/.test(symptom)) return "crash";
  if (check === "value" || /: another value$/.test(symptom)) return "wrong-value";
  return check === "ownership" || check === "safety" ? "memory" : "other";
}

/** A finding of an older report is a cause by itself. */
export function causeIdOf({ cause, subject, id }: Fixed): string {
  return cause ?? `${subject}/${id}`;
}

function gravityOf({ severity, check, reproduction }: Finding): number {
  return severities.indexOf(severity ?? severityOf(check, reproduction.symptom));
}

/**
 * The causes of these findings, the new ones first and then the gravest. `described` gives what is known of them beyond
 * the findings: the catalogue's title and explanation, and the proof.
 */
export function causesOf(findings: readonly Finding[], described: readonly Partial<CauseReport>[] = []): CauseReport[] {
  const causes = [...new Set(findings.map(causeIdOf))].flatMap((id): CauseReport[] => {
    const own = findings.filter((finding) => causeIdOf(finding) === id);
    const [gravest] = own.toSorted((a, b) => gravityOf(a) - gravityOf(b) || a.interface.length - b.interface.length);
    if (gravest === undefined) return [];
    const {
      title = gravest.title,
      explanation = gravest.explanation,
      avoid,
      proof,
    } = described.find((each) => each.id === id) ?? {};
    const known = own.every((finding) => finding.known);
    const severity = severities[gravityOf(gravest)] ?? "other";
    const ids = [...new Set(own.map((finding) => finding.id))];
    return [
      {
        id,
        title,
        severity,
        known,
        findings: ids,
        ...(explanation !== undefined && { explanation }),
        ...(avoid !== undefined && { avoid }),
        ...(known && proof && { proof }),
      },
    ];
  });
  const order = ({ known, severity }: CauseReport): number =>
    Number(known) * severities.length + severities.indexOf(severity);
  return causes.sort((a, b) => order(a) - order(b) || a.id.localeCompare(b.id));
}

/** A report whose findings were changed, or joined from these parts, with its causes to match. */
export function withCauses(report: Report, parts: readonly Report[] = []): Report {
  const described = [report, ...parts].flatMap(({ causes = [] }) => causes);
  return { ...report, causes: causesOf(report.findings, described) };
}
