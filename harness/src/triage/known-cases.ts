import semver from "semver";
import { type Batch, pack } from "../build/batch.js";
import { attempt } from "../checks/attempt.js";
import type { Fault } from "../model/fault.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Trial } from "../model/trial.js";
import { brokenShape } from "../shrink/traits.js";
import { fit } from "../subjects/fit.js";
import { type Resolved, resolveSubject } from "../subjects/resolve.js";
import { trialOf } from "./stored-case.js";
import { type Triage, isFinding } from "./triage.js";

/** Whether a bad pointer crashes depends on where memory happens to lie, so one pass does not show a fix. */
const crashTries = 16;

function dependsOnMemory({ reproduction: { symptom } }: KnownFinding): boolean {
  return symptom === brokenShape || symptom.startsWith("crashes");
}

/** The known findings that were seen in a version that is driven like this one. */
export function knownFor(subject: Resolved, known: readonly KnownFinding[]): KnownFinding[] {
  const isAlike = (version: string): boolean => {
    try {
      return resolveSubject(`${subject.name}@${version}`, [subject.definition]).dialect === subject.dialect;
    } catch {
      return false;
    }
  };
  return known.filter((each) => each.subject === subject.name && each.versions.some(isAlike));
}

async function recordReplay(
  triage: Triage,
  known: KnownFinding,
  trial: Trial,
  faults: readonly Fault[],
): Promise<void> {
  const { findings, testbed } = triage;
  const { version } = testbed.subject;
  // The gate makes a finding even of the refusal of an awkward name, when base handled that name.
  const counts = ({ blame }: Fault): boolean => blame === "subject" || blame === "refusal";
  // A shape that cannot be called at all may crash one time and give a wrong value the next.
  const isAstray = ({ check }: Fault): boolean => known.reproduction.symptom === brokenShape && check === "value";
  const same = faults.find(
    (fault) => counts(fault) && (fault.symptom === known.reproduction.symptom || isAstray(fault)),
  );
  const writtenOut = known.reproduction.fromScript !== true;
  if (same) return triage.record({ trial, fault: same, writtenOut }, 0, known).sighted(testbed.language, trial);
  const other = faults.find((fault) => isFinding(trial, fault));
  const broken = faults.find(({ blame }) => blame === "harness");
  if (other && trial.awkward && other.stage !== "inspect") {
    // It would get the known finding's id, which goes by the kind of name alone.
    const explained = findings.explaining(testbed.language, other, trial);
    if (!explained) triage.record({ trial, fault: other, writtenOut: false }, 0, undefined, other.symptom);
  } else if (other) {
    await triage.settleOne({ trial, fault: other });
    triage.remarkOnUnrepeated();
  } else if (broken) {
    triage.remark("errors", `the case of finding ${known.id} could not be run: ${broken.title}`, broken.detail);
  } else if (known.versions.some((seen) => semver.lte(seen, version))) {
    const { id, subject, language, check, title } = known;
    findings.fixed.push({ id, subject, version, language, check, title });
  }
}

/**
 * Runs the cases of known findings. Those that still fail become findings, round which drawing steers; those that do
 * not are announced as fixed.
 */
export async function replayKnown(triage: Triage, known: readonly KnownFinding[]): Promise<void> {
  const { testbed, findings } = triage;
  const { dialect } = testbed.subject;
  const cases = new Map<Trial, KnownFinding>();
  for (const each of known) {
    const trial = fit(trialOf(each), dialect.capabilities, testbed.lane);
    if (typeof trial !== "string")
      cases.set({ ...trial, group: each.check === "generate" ? each.id : each.check }, each);
  }
  const tryPart = async (members: Batch, within: Batch, tries = crashTries): Promise<void> => {
    const own = members.flatMap(({ trial }) => cases.get(trial) ?? []);
    const checks = new Set(own.map(({ check }) => check));
    // A case that is known not to compile goes further only once it does.
    const early = own.every(({ reproduction }) => reproduction.symptom.startsWith("does not compile"));
    let result = early
      ? await attempt(testbed, members, { stage: "compile", checks, within, trustsCrate: true })
      : undefined;
    if (!result?.stopped) {
      const stage = testbed.lane === undefined ? "accept" : checks.has("generate") ? "generate" : "inspect";
      result = await attempt(testbed, members, { stage, checks, within, maxDeaths: members.length });
    }
    const { stopped, faults, postponed } = result;
    const isUnclear = stopped || postponed.length > 0 || faults.some(({ member }) => member === undefined);
    for (const [at, member] of members.entries()) {
      const finding = cases.get(member.trial);
      if (finding === undefined) continue;
      const shown = stopped ? [stopped] : faults.filter((fault) => (fault.member ?? at) === at);
      const mayBeLuck = shown.length === 0 && dependsOnMemory(finding) && tries > 1;
      if ((isUnclear && members.length > 1) || mayBeLuck) await tryPart([member], within, tries - 1);
      else await recordReplay(triage, finding, member.trial, shown);
    }
  };
  triage.onActivity("replaying known findings");
  for (const batch of pack([...cases.keys()], dialect)) {
    const stopsBatch = batch.some(({ trial }) => cases.get(trial)?.check === "build");
    for (const part of stopsBatch ? batch.map((member) => [member]) : [batch]) {
      const hidden = part.every(({ trial }) => findings.obstacle(testbed.language, trial)?.base.known === false);
      if (!hidden) await tryPart(part, batch);
    }
  }
}
