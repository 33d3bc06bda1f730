import { usualPlatform } from "../model/platform.js";
import { causeIdOf, causesOf } from "../model/results/causes.js";
import {
  type CauseReport,
  type Finding,
  type Fixed,
  type LaneKey,
  type Report,
  type Severity,
  laneName,
} from "../model/results/report.js";
import { distinct, groups } from "../support/distinct.js";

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

/** A finding is headed by its cause's title, in every format. Its own says how the cause shows in its lane. */
export function causeTitle(report: Report, finding: Finding): string {
  return causesOf(report.findings, report.causes).find(({ id }) => id === causeIdOf(finding))?.title ?? finding.title;
}

/** The new ones, and then the known. */
export function inOrderOfCause(report: Report): Finding[] {
  return [...byCause(report, false), ...byCause(report, true)].flatMap(({ lead, others }) => [lead, ...others]);
}

const severityWords: Readonly<Record<Severity, string>> = {
  memory: "memory error",
  "wrong-value": "wrong value",
  crash: "crash",
  leak: "leak",
  build: "build failure",
  other: "fault",
};

export function severityText({ severity }: CauseReport): string {
  return severityWords[severity];
}

/** As in `weaveffi 0.26.0 → python, node and 11 more`. Other platforms with the same languages share their text. */
export function lanesText(lanes: readonly LaneKey[], most = Infinity): string {
  const places = groups(lanes, (lane) => laneName({ ...lane, language: "" })).map((own) => ({
    ...own[0],
    languages: distinct(own.map(({ language }) => language)),
  }));
  const alike = groups(places, ({ subject, version, platform = usualPlatform, languages }) =>
    JSON.stringify([subject, version, platform === usualPlatform, languages.toSorted()]),
  );
  const texts = alike.map(([{ languages, ...first }, ...others]) => {
    const more = languages.length - most;
    const language = more > 1 ? `${languages.slice(0, most).join(", ")} and ${more} more` : languages.join(", ");
    return [laneName({ ...first, language }), ...others.map(({ platform }) => platform)].join(", ");
  });
  return texts.join("; ");
}

/** A cause some of whose known findings no longer fail. It is only partly fixed if others `remain`. */
export interface FixedCause {
  readonly title: string;
  readonly fixed: readonly Fixed[];
  readonly remain: readonly Finding[];
}

export function fixedCauses(report: Report): FixedCause[] {
  return distinct(report.fixed, (each) => `${causeIdOf(each)} ${each.version}`).map((first) => {
    const isOwn = (each: Fixed): boolean => causeIdOf(each) === causeIdOf(first) && each.version === first.version;
    const remain = report.findings.filter(isOwn);
    return {
      title: remain[0] ? causeTitle(report, remain[0]) : first.title,
      fixed: report.fixed.filter(isOwn),
      remain,
    };
  });
}
