import { type BareFailure, stepName } from "../../model/results/declarations.js";
import type { KnownFinding } from "../../model/results/known.js";
import type { Report } from "../../model/results/report.js";

/** The user's own baseline. The catalogue explains a failure, and accepts none. */
export interface Accepted {
  readonly findings: readonly KnownFinding[];
  readonly failures: readonly BareFailure[];
}

/** An entry that lists declarations accepts only those, so a further function with the same fault fails. */
export function withAcceptance(report: Report, accepted: Accepted): Report {
  const { declarations = [], project } = report;
  const accepts = (name: string, id: string): boolean =>
    accepted.findings.some((entry) => entry.id === id && (entry.declarations?.includes(name) ?? true));
  const acceptsBare = (name: string, language: string): boolean =>
    accepted.failures.some((each) => each.name === name && each.language === language);
  const failing = (id: string): string[] => [
    ...new Set(declarations.filter((each) => each.findings.includes(id)).map(({ name }) => name)),
  ];
  const marked = <T extends { verdict: string }>(each: T, isAccepted: boolean): T =>
    each.verdict === "failed" && isAccepted ? { ...each, accepted: true } : each;
  return {
    ...report,
    findings: report.findings.map((finding) => ({ ...finding, declarations: failing(finding.id) })),
    declarations: declarations.map((each) =>
      marked(
        each,
        each.findings.length > 0
          ? each.findings.every((id) => accepts(each.name, id))
          : acceptsBare(each.name, each.language),
      ),
    ),
    ...(project && { project: project.map((each) => marked(each, acceptsBare(stepName(each), each.language))) }),
  };
}
