import { caseDetail } from "../checks/case/case-files.js";
import type { Confirmed } from "../checks/case/confirmed.js";
import type { Testbed } from "../checks/world.js";
import { severityOf } from "../model/results/causes.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Reproduction, Severity } from "../model/results/report.js";
import { scenariosToJson } from "../model/scenario-json.js";
import { lastingSymptom } from "../shrink/traits.js";
import { about } from "../subjects/resolve.js";
import { ConfirmedFinding } from "./confirmed-finding.js";
import type { FindingStore } from "./findings.js";
import { caseText, idOf, languageOf, titleOf } from "./identity.js";
import { mendsOf } from "./informed.js";
import { LaneCause } from "./lane-cause.js";
import { patternFor } from "./sharpen.js";

/** How a new case was come by. */
export interface Shrunk {
  readonly builds: number;
  readonly isUnshrunk?: boolean;
  /** Keeps it apart from a finding with the same symptom and interface. */
  readonly salt?: string;
  readonly pattern?: readonly string[];
}

interface Entry {
  readonly id: string;
  readonly cause: LaneCause;
  readonly shrinkBuilds: number;
  readonly explanation?: string;
  readonly severity?: Severity;
  readonly reproduction: Pick<Reproduction, "symptom" | "patterns" | "unshrunk">;
}

function enter(testbed: Testbed, findings: FindingStore, confirmed: Confirmed, entry: Entry): ConfirmedFinding {
  const { trial, fault, intermittent, mends = [] } = confirmed;
  const { id, cause, shrinkBuilds, explanation } = entry;
  const { dialect } = testbed.subject;
  const { input, awkward } = trial;
  const { check, symptom } = fault;
  const base = {
    ...{ id, ...about(testbed.subject), language: languageOf(testbed, fault), check, known: cause.isKnown },
    severity:
      cause.catalogued?.severity ?? entry.severity ?? (fault.readsFreed ? "memory" : severityOf(check, symptom)),
    title: titleOf(testbed, trial, fault),
    detail: caseDetail(confirmed, dialect),
    interface: caseText(trial),
    case: `cases/${id}`,
    ...(explanation !== undefined && { explanation }),
    ...(intermittent && { intermittent }),
    shrinkBuilds,
    reproduction: {
      ...entry.reproduction,
      input,
      ...(awkward && { awkward }),
      scenarios: scenariosToJson(trial.scenarios),
      ...(fault.stage === "inspect" && !confirmed.writtenOut && { fromScript: true as const }),
      ...(mends.length > 0 && { mends: mends.map((mend) => mend.cause) }),
    },
  };
  const ownMends = mendsOf(cause.rules.filter(({ fails }) => fails(fault, trial)));
  const finding = new ConfirmedFinding(base, cause, testbed, { ...confirmed, ownMends });
  findings.entries.set(id, finding);
  cause.findings.push(finding);
  cause.steerRound(fault, trial);
  return finding;
}

/** For a stored case that has been shown to fail as it did. */
export function recordWitness(
  testbed: Testbed,
  findings: FindingStore,
  confirmed: Confirmed,
  witness: KnownFinding,
): ConfirmedFinding {
  const cause = findings.causeOf(witness);
  const { id, explanation } = witness;
  const { symptom, unshrunk } = witness.reproduction;
  const patterns = cause.patterns.length > 0 ? cause.patterns : [patternFor(confirmed)];
  const reproduction = { symptom, patterns, ...(unshrunk && { unshrunk }) };
  return (
    findings.entries.get(id) ??
    enter(testbed, findings, confirmed, {
      id,
      cause,
      shrinkBuilds: 0,
      severity: witness.severity,
      reproduction,
      ...(cause.isKnown && { explanation }),
    })
  );
}

/**
 * For a case that no cause explains. Its id comes from its symptom and interface, which another fault may share, so it
 * never takes that of a stored case. A finding of this run that has the id gains the case's trigger.
 */
export function recordNew(
  testbed: Testbed,
  findings: FindingStore,
  confirmed: Confirmed,
  { builds, isUnshrunk = false, salt = "", pattern = patternFor(confirmed) }: Shrunk,
): ConfirmedFinding {
  const { trial, fault } = confirmed;
  const id = newId(testbed, findings, confirmed, salt);
  const before = findings.entries.get(id);
  before?.addPattern(pattern);
  if (before) return before;
  const symptom = lastingSymptom(trial, fault);
  const cause = new LaneCause(undefined, languageOf(testbed, fault), [], false);
  cause.addPattern(pattern, { check: fault.check, symptom }, isUnshrunk);
  findings.causes.push(cause);
  const reproduction = { symptom, patterns: [pattern], ...(isUnshrunk && { unshrunk: true as const }) };
  return enter(testbed, findings, confirmed, { id, cause, shrinkBuilds: builds, reproduction });
}

export function newId(
  testbed: Testbed,
  findings: FindingStore,
  { trial, fault }: Pick<Confirmed, "trial" | "fault">,
  salt = "",
): string {
  const isStored = (id: string): boolean =>
    findings.causes.some(({ witnesses }) => witnesses.some((each) => each.id === id));
  let id = idOf(testbed, trial, fault, salt);
  while (isStored(id)) id = idOf(testbed, trial, fault, id);
  return id;
}
