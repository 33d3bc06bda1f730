import { causeIdOf, causesOf } from "../model/results/causes.js";
import { type CauseReport, type Finding, type Fixed, type Report, laneName } from "../model/results/report.js";

/** A cause, with its findings that are new, or else with those that are known. The plainest leads. */
export interface Shown {
  readonly cause: CauseReport;
  readonly lead: Finding;
  readonly others: readonly Finding[];
}

/** Every finding once, by cause, the gravest first. */
export function byCause(report: Report, known: boolean): Shown[] {
  const findings = report.findings.filter((finding) => finding.known === known);
  return causesOf(findings, report.causes).flatMap((cause) => {
    const own = findings.filter((finding) => causeIdOf(finding) === cause.id);
    const [lead, ...others] = own.toSorted((a, b) => a.interface.length - b.interface.length);
    return lead ? [{ cause, lead, others }] : [];
  });
}

/** A whole cause as one line of a list: its title, and all its lanes. */
export function asOneLine({ cause, lead, others }: Shown): Fixed {
  const ofVersion = [lead, ...others].filter(({ version }) => version === lead.version);
  const languages = [...new Set(ofVersion.map(({ language }) => language))].join(", ");
  const elsewhere = [...new Set(others.filter((each) => !ofVersion.includes(each)).map(laneName))];
  return { ...lead, title: cause.title, language: [languages, ...elsewhere].join("; ") };
}
