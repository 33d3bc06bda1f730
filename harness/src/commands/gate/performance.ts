import { pack } from "../../build/batch.js";
import type { Built } from "../../build/built.js";
import { CrateBuilder } from "../../build/crate-builder.js";
import { LaneBuilder } from "../../build/lane-builder.js";
import type { LaneName } from "../../build/lane-setup.js";
import { Libraries } from "../../build/libraries.js";
import { contest } from "../../checks/performance/contest.js";
import { isRelative } from "../../checks/performance/faults.js";
import type { Measurement } from "../../checks/performance/measurement.js";
import { seriesOf } from "../../checks/performance/series.js";
import { timedSubject } from "../../checks/performance/timed-subject.js";
import { bench } from "../../engine/performance/bench.js";
import type { LanguageName } from "../../languages/consumer.js";
import type { KnownFinding } from "../../model/results/known.js";
import type { Report } from "../../model/results/report.js";
import { fit } from "../../subjects/fit.js";
import type { Resolved } from "../../subjects/resolve.js";
import { HarnessError } from "../../support/errors.js";
import { Memo } from "../../support/memo.js";
import { ruled } from "./ruling.js";
import type { Side } from "./sides.js";

/** Builds head's trials on base too. What base does not promise has nothing to be compared with. */
async function against(builder: LaneBuilder, head: Built): Promise<Measurement> {
  const { libraries, lane } = builder.setup;
  const { dialect } = libraries.crateBuilder.subject;
  const shared = head.members.filter(({ trial }) => typeof fit(trial, dialect.capabilities, lane) !== "string");
  const omission = "Base does not have it, so there is nothing to compare.";
  const fresh = seriesOf(head, []).filter(({ member }) => !shared.some((each) => each === head.members[member]));
  const omitted = fresh.map((series) => ({ series, points: [], omission }));
  const [batch] = pack(
    shared.map(({ trial }) => trial),
    dialect,
  );
  if (batch === undefined) return { measured: omitted, faults: [] };
  const { built, stopped } = await builder.build(batch, { stage: "load", checks: new Set() });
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
  { subject, options, executor }: Side,
  languages: readonly LanguageName[],
  accepted: readonly KnownFinding[],
): Promise<Report> {
  executor.notify("Timing base and head in turn.");
  const timed = timedSubject(base);
  const libraries = new Libraries(new CrateBuilder(timed, executor));
  const builderFor = (language: LaneName): LaneBuilder =>
    new LaneBuilder({ libraries, language, lane: language === "all" ? undefined : timed.dialect.lanes[language] });
  const lanes = new Memo<string, LaneBuilder>();
  const report = await bench({ ...options, known: [], hooks: { executor } }, [{ subject, languages }], (head) =>
    against(
      lanes.get(head.setup.language, () => builderFor(head.setup.language)),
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
