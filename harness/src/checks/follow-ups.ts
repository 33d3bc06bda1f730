import type { Aim } from "../build/aim.js";
import { hasMembers } from "../languages/results.js";
import type { Fault } from "../model/fault.js";
import type { CheckName } from "../model/results/report.js";
import { callsOfStep } from "../model/scenario.js";
import { Script, type ScriptSection } from "../protocol/script.js";
import { tokenText } from "../protocol/tokens.js";
import type { Traces } from "../protocol/traces.js";
import { HarnessError, present } from "../support/errors.js";
import { type Exercise, type RunScript, sizeOf } from "./ownership/measure.js";
import { closeProbe, disposeProbe, ofRelease } from "./ownership/release.js";
import { findSlowLeaks, ofSoak } from "./ownership/soak.js";
import { type Observed, type Probe, largestScenario } from "./probe.js";
import { showHarm, shownIf } from "./show.js";
import { equalityProbe, ofEquality } from "./value/equality.js";
import { fatalPanicProbes, ofFatalPanic } from "./value/fatal-panic.js";
import { judgeValues } from "./value/judge.js";
import type { Offers, Program } from "./world.js";

/** For each signature, and each kind of probe. */
const mostProbes = 6;
/** A soak makes thousands of calls, which is out of proportion in a brief run's batch with fewer scenarios than this. */
export const leastForSoak = 32;

/** Whether a type's operators are Rust's own, or those of an exception. Neither compares fields. */
function hasOtherEquality({ api }: Exercise, { members }: Program): boolean {
  const exported = members.flatMap((each) =>
    each.api.signatures.flatMap(({ standard, owner }) => (standard ? [owner?.object] : [])),
  );
  return (
    api.enums.some(({ error }) => error) || [...api.records, ...api.enums].some(({ name }) => exported.includes(name))
  );
}

function probesOf(
  exercises: readonly Exercise[],
  program: Program,
  offers: Offers,
  wants: (check: CheckName, topic: string) => boolean,
): Probe[] {
  const counts = new Map<string, number>();
  const { closes, resultUses = [] } = offers;
  return exercises.flatMap((source) => {
    const [call] = source.scenario.steps.flatMap(callsOfStep);
    const { async, returns } = source.api.signatures[call?.signature ?? -1] ?? {};
    // Another thread, or the collector, may still hold what an async call or an iterator was given.
    if (call === undefined || async || returns?.kind === "iterator" || sizeOf(source) > largestScenario) return [];
    const { trial } = present(program.members[source.member], "a member");
    const kept = hasMembers(returns) ? returns : undefined;
    const makers = [
      closes && wants("ownership", ofRelease) && (() => closeProbe(source, call)),
      kept && resultUses.includes("dispose") && wants("ownership", ofRelease) && (() => disposeProbe(source, call)),
      kept &&
        resultUses.includes("compare") &&
        wants("value", ofEquality) &&
        (() => (hasOtherEquality(source, program) ? undefined : equalityProbe(source, trial, call, kept, offers))),
    ];
    return makers.flatMap((make, kind) => {
      const key = `${source.member} ${kind} ${call.reply.kind}`;
      const probe = make && (counts.get(key) ?? 0) < mostProbes ? make() : undefined;
      if (probe) counts.set(key, (counts.get(key) ?? 0) + 1);
      return probe ?? [];
    });
  });
}

function faultOf(
  { source, scenario, rewrite }: Probe,
  seen: Omit<Observed, "isThere"> & Partial<Observed>,
  errorMessages: boolean,
): Fault {
  const { isThere, ...verdict } = seen;
  return {
    ...{ ...verdict, stage: "inspect", member: source.member, scenario: source.index },
    show(api) {
      const script = new Script(errorMessages);
      const section = script.add(api, scenario, rewrite);
      return isThere ? { files: script.files(), script: shownIf(isThere(section)) } : showHarm(script);
    },
  };
}

/** In one process. */
async function perform(
  program: Program,
  probes: readonly Probe[],
): Promise<{ sections: ScriptSection[]; traces: Traces }> {
  const script = new Script(program.errorMessages);
  const sections = probes.map(({ source, scenario, rewrite }) => script.add(source.api, scenario, rewrite));
  const { traces } = await program.run(script, false);
  if (traces.broken[0] !== undefined) throw new HarnessError(tokenText(traces.broken[0]));
  return { sections, traces };
}

async function runProbes(program: Program, probes: readonly Probe[]): Promise<Fault[]> {
  if (probes.length === 0) return [];
  const { errorMessages, languageTitle: language } = program;
  const { sections, traces } = await perform(program, probes);
  const faults: Fault[] = [];
  for (const [at, probe] of probes.entries()) {
    const section = sections[at];
    if (section === undefined) break;
    if (!traces.ledger.has(section.end + 1)) {
      const { check, topic, source } = probe;
      const title = `the consumer crashes or hangs as it ${check === "value" ? "compares results" : "releases what a call left"}`;
      const verdict = { blame: "subject", check, symptom: `${topic} ends the consumer`, title, detail: "" } as const;
      const rest = probes.slice(at).filter((each) => each.source.member !== source.member);
      return [...faults, faultOf(probe, verdict, errorMessages), ...(await runProbes(program, rest))];
    }
    const mismatches = judgeValues(section, { traces, language, errorMessages });
    if (mismatches.some(({ derails }) => derails)) continue;
    const seen = probe.judge(section, traces, new Set(mismatches.map(({ expectation }) => expectation?.step ?? 0)));
    if (seen) faults.push(faultOf(probe, seen, errorMessages));
  }
  return faults;
}

/** Each in a process of its own, which it should end. */
async function runFatal(program: Program, probes: readonly Probe[]): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const probe of probes) {
    const { sections, traces } = await perform(program, [probe]);
    const seen = probe.judge(present(sections[0], "a probe's section"), traces, new Set());
    if (seen) faults.push(faultOf(probe, seen, program.errorMessages));
  }
  return faults;
}

/** The further calls that are made from sound scenarios: for releases, equality, fatal panics and slow leaks. */
export async function followUp(
  program: Program,
  exercises: readonly Exercise[],
  { checks, seeks, soaks = seeks !== undefined }: Aim,
): Promise<Fault[]> {
  const { offers } = program;
  if (offers === undefined) return [];
  const wants = (check: CheckName, topic: string): boolean =>
    checks.has(check) && (seeks?.some((each) => each.startsWith(topic)) ?? true);
  const faults = await runProbes(program, probesOf(exercises, program, offers, wants));
  // The other trials are about their names or options, and have the machinery of these.
  const plain = exercises.filter(({ member }) => {
    const { awkward, hasDefaultTwin, standIn, isUsers } = program.members[member]?.trial ?? {};
    return seeks !== undefined || (!hasDefaultTwin && !standIn && (!awkward || isUsers));
  });
  if (offers.stopsOnPanic && wants("value", ofFatalPanic))
    faults.push(...(await runFatal(program, fatalPanicProbes(plain, seeks !== undefined))));
  if (!wants("ownership", ofSoak) || (!soaks && plain.length < leastForSoak)) return faults;
  const run: RunScript = async (script) => (await program.run(script, true)).traces;
  return [...faults, ...(await findSlowLeaks(plain, offers, run, seeks !== undefined))];
}
