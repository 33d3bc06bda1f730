import { isRelative } from "../checks/performance/faults.js";
import { timedSubject } from "../checks/performance/timed-subject.js";
import { needsValgrind } from "../checks/safety/inspection.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Report } from "../model/results/report.js";
import { callsOf } from "../model/scenario.js";
import { UsageError } from "../support/errors.js";
import { trialOf } from "../triage/stored-case.js";
import type { RunOptions } from "./options.js";
import { noNames } from "./rounds.js";
import { runLanes } from "./run-lanes.js";
import { selectLanes } from "./selection.js";

/** Runs one finding's case on the first subject. The report has the finding if it still fails, and else lists it as fixed. */
export async function replay(finding: KnownFinding, options: RunOptions): Promise<Report> {
  const { api, scenarios } = trialOf(finding);
  if (isRelative(finding.reproduction.symptom))
    throw new UsageError(`Finding ${finding.id} compares two versions. Run \`gate --checks performance\` again.`);
  const languages = finding.language === "all" ? undefined : [finding.language];
  const platforms = (options.platforms ?? finding.platforms)?.slice(0, 1);
  const [chosen] = selectLanes({ subjects: options.subjects.slice(0, 1), languages, platforms });
  if (chosen?.subject.name !== finding.subject) {
    throw new UsageError(
      `Finding ${finding.id} belongs to ${finding.subject}. Give --subject a version or a checkout of that.`,
    );
  }
  // A fault of every lane needs no language's toolchain, but a run needs a lane.
  const subject = finding.check === "performance" ? timedSubject(chosen.subject) : chosen.subject;
  const selected = [{ subject, languages: chosen.languages.slice(0, 1) }];
  const replayed = [{ ...finding, versions: ["0.0.0"], platforms }];
  const rounds = [{ trials: [], names: noNames }];
  const valgrind = needsValgrind(finding.reproduction.symptom);
  const report = await runLanes(
    selected,
    { ...options, checks: [finding.check], valgrind, repros: options.repros && "all" },
    () => ({
      replayed,
      sample: [],
      rounds,
      skipped: [],
    }),
  );
  const incomplete = report.findings.length + report.fixed.length === 0;
  // In a run a stored case counts as no work. Here it is all the work.
  const isCalled = ["value", "ownership", "safety"].includes(finding.check);
  const calls = isCalled ? scenarios.flatMap(callsOf).length : 0;
  const work = { signatures: api.signatures.length, calls, checks: [{ check: finding.check, ran: true }] };
  const lanes = report.lanes.map((lane) => (incomplete ? lane : { ...lane, ...work }));
  return { ...report, lanes, incomplete, replayed: finding.id };
}
