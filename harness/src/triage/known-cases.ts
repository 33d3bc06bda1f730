import semver from "semver";
import { type Batch, pack } from "../build/batch.js";
import { attempt, uncalledFaults } from "../checks/attempt.js";
import { type Case, type Fault, isDeath } from "../model/fault.js";
import { ownPlatform } from "../model/platform.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Trial } from "../model/trial.js";
import { brokenShape } from "../shrink/traits.js";
import { fit } from "../subjects/fit.js";
import { type Resolved, about, resolveSubject } from "../subjects/resolve.js";
import type { Dialect } from "../subjects/subject.js";
import { isFinding } from "./failure.js";
import { informed, mendsOf } from "./informed.js";
import { recordWitness } from "./record.js";
import { trialOf } from "./stored-case.js";
import type { Triage } from "./triage.js";

const fickleTries = 16;

/** One pass shows no fix where the fault came and went, or where it depends on how memory happens to lie. */
function isFickle({ check, reproduction: { symptom, fromScript } }: KnownFinding): boolean {
  return symptom === brokenShape || isDeath(symptom) || (fromScript === true && check === "value");
}

/**
 * The known findings that were seen in a version that is driven like this one. With `fromNewer`, also the catalogued
 * ones of later versions: most faults are older than their witnesses, and a cause still needs its proof.
 */
export function knownFor(subject: Resolved, known: readonly KnownFinding[], fromNewer = false): KnownFinding[] {
  const dialectOf = (version: string): Dialect =>
    resolveSubject(`${subject.name}@${version}`, [subject.definition]).dialect;
  const { platform = ownPlatform } = subject;
  const isAlike = (version: string): boolean => {
    try {
      return dialectOf(version) === (subject.platform ? dialectOf(subject.source.version) : subject.dialect);
    } catch {
      return false;
    }
  };
  const isNewer = ({ cause, versions }: KnownFinding): boolean =>
    cause !== undefined && versions.some((seen) => semver.valid(seen) && semver.gt(seen, subject.source.version));
  return known
    .filter((each) => each.subject === subject.name && (each.platforms?.includes(platform) ?? true))
    .filter((each) => each.versions.some(isAlike) || (fromNewer && isNewer(each)));
}

type Replayed = Case & { readonly witness: KnownFinding };

/** Returns the failures that are yet to be explained, by the witness's cause or by another. */
function outcome(triage: Triage, witness: KnownFinding, trial: Trial, faults: readonly Fault[]): Replayed[] {
  const { findings, testbed } = triage;
  const cause = findings.causeOf(witness);
  const { symptom, fromScript, mends } = witness.reproduction;
  const isAstray = ({ check }: Fault): boolean => symptom === brokenShape && check === "value";
  const same = faults.find(
    (fault) => fault.blame !== "harness" && !fault.predicted && (fault.symptom === symptom || isAstray(fault)),
  );
  // A case that is new in any event needs no proof. Nor has the refusal of an awkward name any, which only a gate blames.
  const isPlain = (!cause.isKnown && !cause.catalogued) || (same !== undefined && !isFinding(trial, same));
  if (same && (isPlain || mends)) {
    recordWitness(testbed, findings, { trial, fault: same, writtenOut: fromScript !== true }, witness).sighted(
      testbed.language,
      trial,
    );
    return [];
  }
  const failures = faults.filter((fault) => isFinding(trial, fault));
  const broken = faults.find(({ blame }) => blame === "harness");
  if (failures.length > 0) return failures.map((fault) => ({ trial, fault, witness }));
  if (broken) {
    triage.remark("errors", `the case of finding ${witness.id} could not be run: ${broken.title}`, broken.detail);
    return [];
  }
  cause.passes(witness);
  const { version, platform } = testbed.subject;
  const { id, language, check } = witness;
  const title = cause.catalogued?.title ?? witness.title;
  // On another platform a case may never have failed.
  const wasSeenHere = platform === undefined || witness.platforms !== undefined;
  if (wasSeenHere && witness.versions.some((seen) => semver.lte(seen, version)))
    findings.fixed.push({
      id,
      ...about(testbed.subject),
      language,
      check,
      title,
      ...(cause.id && { cause: cause.id }),
    });
  return [];
}

/**
 * Runs the cases of known findings, as they are. Those that are shown to fail by their own cause become findings, round
 * which drawing steers. Those that pass are announced as fixed, and whatever else fails is new.
 */
export async function replayKnown(triage: Triage, known: readonly KnownFinding[]): Promise<void> {
  const { findings } = triage;
  const testbed = informed(triage.plainTestbed, findings, true);
  const { dialect } = testbed.subject;
  const cases = new Map<Trial, KnownFinding>();
  for (const each of known) {
    const { replays } = findings.causeOf(each);
    if (!replays.has(each)) replays.set(each, Promise.resolve());
    const trial = fit(trialOf(each), dialect.capabilities, testbed.lane);
    const isAlone = each.check === "generate" || each.reproduction.mends !== undefined;
    if (typeof trial !== "string") cases.set({ ...trial, group: isAlone ? each.id : each.check }, each);
  }
  const failures: Replayed[] = [];
  const tryPart = async (members: Batch, within: Batch, tries = fickleTries): Promise<void> => {
    const own = members.flatMap(({ trial }) => cases.get(trial) ?? []);
    const checks = new Set(own.map(({ check }) => check));
    const needed = own.flatMap(({ reproduction }) => reproduction.mends ?? []);
    const mends = mendsOf(findings.rulesIn(testbed.language)).filter(({ cause }) => needed.includes(cause));
    // A case that is known not to compile goes further only once it does.
    const early = own.every(({ reproduction }) => reproduction.symptom.startsWith("does not compile"));
    let result = early
      ? await attempt(testbed, members, { stage: "compile", checks, within, mends, trustsCrate: true, isReplay: true })
      : undefined;
    if (!result?.stopped) {
      const stage = testbed.lane === undefined ? "accept" : checks.has("generate") ? "generate" : "inspect";
      const seeks = own.map(({ reproduction }) => reproduction.symptom);
      result = await attempt(testbed, members, { stage, checks, within, mends, seeks, maxDeaths: members.length });
    }
    const { stopped, faults, postponed } = result;
    if (stopped?.unmended !== undefined) return tryPart(members, within, tries);
    const isUnclear = stopped || postponed.length > 0 || faults.some(({ member }) => member === undefined);
    for (const [at, member] of members.entries()) {
      const witness = cases.get(member.trial);
      if (witness === undefined) continue;
      const unheard = witness.check === "build" ? [] : uncalledFaults(result, at);
      const shown = stopped ? [stopped] : [...faults.filter((fault) => (fault.member ?? at) === at), ...unheard];
      const mayBeLuck = shown.length === 0 && isFickle(witness) && tries > 1;
      if ((isUnclear && members.length > 1) || mayBeLuck) await tryPart([member], within, tries - 1);
      else failures.push(...outcome(triage, witness, member.trial, shown));
    }
  };
  triage.onActivity("replaying known findings");
  for (const batch of pack([...cases.keys()], dialect)) {
    const stopsBatch = batch.some(({ trial }) => cases.get(trial)?.check === "build");
    for (const part of stopsBatch ? batch.map((member) => [member]) : [batch]) await tryPart(part, batch);
  }
  // Together, so that their proofs share builds.
  await triage.settle(failures);
  triage.remarkOnUnrepeated();
}
