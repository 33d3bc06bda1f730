import type { Attempts } from "../engine/attempt.js";
import { pack } from "../engine/batch.js";
import { fit } from "../engine/lane/fit.js";
import type { KnownFinding } from "../engine/options.js";
import type { Built } from "../engine/produce/built.js";
import { Forge } from "../engine/produce/forge.js";
import { Libraries } from "../engine/produce/libraries.js";
import { Bench } from "../gate/bench.js";
import { ruled } from "../gate/ruling.js";
import type { Side } from "../gate/sides.js";
import type { LanguageName } from "../languages/consumer.js";
import type { Report } from "../report/report.js";
import type { Resolved } from "../subjects/resolve.js";
import { HarnessError } from "../support/errors.js";
import { Memo } from "../support/memo.js";
import { bench } from "./bench.js";
import { contest } from "./contest.js";
import { isRelative } from "./faults.js";
import type { Measurement } from "./measurement.js";
import { seriesOf } from "./series.js";
import { timedSubject } from "./timed-subject.js";

/** Builds head's trials on base too. What base does not promise has nothing to be compared with. */
async function against(attempts: Attempts, head: Built): Promise<Measurement> {
  const { libraries, lane } = attempts.venue;
  const { dialect } = libraries.forge.subject;
  const shared = head.members.filter(({ trial }) => typeof fit(trial, dialect.capabilities, lane) !== "string");
  const omission = "Base does not have it, so there is nothing to compare.";
  const fresh = seriesOf(head, []).filter(({ member }) => !shared.some((each) => each === head.members[member]));
  const omitted = fresh.map((series) => ({ series, points: [], omission }));
  const [batch] = pack(
    shared.map(({ trial }) => trial),
    dialect,
  );
  if (batch === undefined) return { measured: omitted, faults: [] };
  const { built, stopped } = await attempts.attempt(batch, { stage: "load", checks: new Set() });
  if (stopped || !built) throw new HarnessError(`On base, ${stopped?.title}\n${stopped?.detail}`);
  const { measured, faults } = await contest({ base: built, head: { ...head, members: shared } });
  const inHead = (member = -1): number => head.members.findIndex((each) => each === shared[member]);
  return {
    measured: [
      ...omitted,
      ...measured.map((each) => ({ ...each, series: { ...each.series, member: inHead(each.series.member) } })),
    ],
    faults: faults.map((fault) => ({ ...fault, member: inHead(fault.member) })),
  };
}

/** The check `performance` of a gate. It looks only for what head does worse than base. */
export async function benchGate(
  base: Resolved,
  { subject, options, workshop }: Side,
  languages: readonly LanguageName[],
  accepted: readonly KnownFinding[],
): Promise<Report> {
  workshop.notify("Timing base and head in turn.");
  const past = new Bench(new Libraries(new Forge(timedSubject(base), workshop)));
  const lanes = new Memo<string, Attempts>();
  const report = await bench({ ...options, known: [], hooks: { workshop } }, [{ subject, languages }], (head) =>
    against(
      lanes.get(head.venue.language, () => past.attemptsIn(head.venue.language)),
      head,
    ),
  );
  // Any other finding stopped a build of head's, and was not tried on base.
  const rulings = report.findings.map((finding) =>
    ruled(finding, isRelative(finding.reproduction.symptom) ? { kind: "introduced" } : undefined, accepted),
  );
  return {
    ...report,
    findings: rulings.map(({ finding }) => finding),
    notes: [...report.notes, ...rulings.flatMap(({ notes }) => notes)],
    errors: [...report.errors, ...rulings.flatMap(({ errors }) => errors)],
    incomplete: report.incomplete || report.lanes.some(({ status }) => status !== "ran"),
    gate: { base: base.version, head: subject.version, lanes: [] },
  };
}
