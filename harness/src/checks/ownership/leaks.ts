import { type Fault, diesWhenRepeated } from "../../model/fault.js";
import type { Interface } from "../../model/interface.js";
import { type Scenario, valuesOf } from "../../model/scenario.js";
import { valueSize } from "../../model/size.js";
import { Script } from "../../protocol/script.js";
import type { Traces } from "../../protocol/traces.js";
import { showHarm, shownIf } from "../show.js";
import { settled, worksInBackground } from "./settled.js";

/** A scenario of a batch. */
export interface Exercise {
  readonly member: number;
  readonly index: number;
  readonly api: Interface;
  readonly scenario: Scenario;
}

/** How much more is alive at one mark than at an earlier one. */
export interface Growth {
  readonly blocks: number;
  readonly bytes: number;
  readonly heap: number;
  readonly callbacks: number;
}

/**
 * Absent when the consumer died before the second mark. A `collect` stands just before its mark. With `until`, what Rust
 * frees by that step does not count.
 */
export function growth(traces: Traces, from: number, to: number, until = 0): Growth | undefined {
  const [before, after] = [settled(traces, from, until), settled(traces, to, until)];
  if (before === undefined || after === undefined) return undefined;
  const live = [traces.liveCallbacks.get(from - 1), traces.liveCallbacks.get(to - 1)];
  return {
    blocks: after.blocks - before.blocks,
    bytes: after.bytes - before.bytes,
    heap: (after.heap ?? 0) - (before.heap ?? 0),
    callbacks: live[0] === undefined || live[1] === undefined ? 0 : live[1] - live[0],
  };
}

/** Whether a collector may stand between the end of a scenario and the freeing of what it used. */
export function needsCollection(api: Interface): boolean {
  const lazy = api.signatures.some(({ async, returns }) => async || returns?.kind === "iterator");
  return lazy || api.objects.length > 0 || api.callbacks.length > 0;
}

/** The scenarios of one trial during which the ledger changed. */
export type Suspects = readonly Exercise[];

/** Exercises that are run to warm up, and then once for each window, with a mark before and after it. */
interface Measurement {
  readonly exercises: Suspects;
  readonly collect: boolean;
  readonly warmUp: number;
  readonly windows: readonly number[];
}

export type RunScript = (script: Script) => Promise<Traces>;

function write(script: Script, { exercises, collect, warmUp, windows }: Measurement): number[] {
  return [warmUp, ...windows].map((times) => {
    for (let round = 0; round < times; round++) for (const each of exercises) script.add(each.api, each.scenario);
    return script.mark(collect);
  });
}

/** The size of the values in one script, beyond its first measurement. Their text must fit in memory. */
const valuesInScript = 5_000_000;

function firstThatFit(measurements: readonly Measurement[]): Measurement[] {
  let room = valuesInScript;
  return measurements.filter(({ exercises, warmUp, windows }, at) => {
    const runs = windows.reduce((sum, times) => sum + times, warmUp);
    for (const exercise of exercises) room -= runs * sizeOf(exercise);
    return room >= 0 || at === 0;
  });
}

/** The growth in each window of each measurement. One in which the consumer dies has none, and the rest still run. */
async function measure(measurements: readonly Measurement[], run: RunScript): Promise<(Growth[] | undefined)[]> {
  if (measurements.length === 0) return [];
  const script = new Script(false);
  const marks = firstThatFit(measurements).map((measurement) => write(script, measurement));
  const traces = await run(script);
  const results: (Growth[] | undefined)[] = [];
  for (const [first = 0, ...rest] of marks) {
    const isLate = measurements[results.length]?.exercises.some(({ api }) => worksInBackground(api));
    const windows = rest.map((mark, at) => growth(traces, rest[at - 1] ?? first, mark, isLate ? rest.at(-1) : 0));
    if (windows.includes(undefined)) {
      results.push(undefined);
      break;
    }
    results.push(windows as Growth[]);
  }
  return [...results, ...(await measure(measurements.slice(results.length), run))];
}

/** The runs in the short and the long window. Each run stands in the script, so a huge value gets fewer. */
function runsOf(exercise: Exercise): readonly [few: number, many: number] {
  return sizeOf(exercise) > 20_000 ? [6, 60] : [20, 200];
}

const kinds = [
  { key: "blocks", least: 1, title: "Rust's memory is never freed", unit: "blocks of Rust's", column: 3 },
  {
    key: "callbacks",
    least: 1,
    title: "the consumer's callback object is never released",
    unit: "callback objects",
    column: 3,
  },
  { key: "heap", least: 1, title: "memory of the C heap is never freed", unit: "blocks of the C heap", column: 5 },
  // A table that only grows keeps its count of blocks. It doubles now and then, so only the long window can be judged.
  { key: "bytes", least: 4, title: "a block of Rust's grows with every call", unit: "bytes of Rust's", column: 4 },
] as const;

function confirmation(exercise: Exercise): Measurement {
  const [few, many] = runsOf(exercise);
  // The last window is not judged. It gives other threads the time to free what they held as the long one ended.
  const settling = worksInBackground(exercise.api) ? [many / 2] : [];
  return { exercises: [exercise], collect: true, warmUp: few, windows: [few, many, ...settling] };
}

function leakIn(exercise: Exercise, [short, long]: readonly Growth[]): Fault | undefined {
  if (short === undefined || long === undefined) return undefined;
  const [few, many] = runsOf(exercise);
  const kind = kinds.find(
    ({ key, least }) =>
      long[key] >= 0.9 * least * many && long[key] >= 3 * short[key] && short[key] >= 0.5 * least * few,
  );
  if (kind === undefined) return undefined;
  const bytes = kind.key === "blocks" ? ` That is ${Math.round(long.bytes / many)} bytes each time.` : "";
  return {
    blame: "subject",
    check: "ownership",
    stage: "inspect",
    symptom: `leak of ${kind.key}`,
    title: kind.title,
    detail: `After warm-up and forced collection, ${few} runs left ${short[kind.key]} more ${kind.unit}, and ${many} runs left ${long[kind.key]} more.${bytes}`,
    member: exercise.member,
    scenario: exercise.index,
    show(api) {
      const script = new Script(false);
      const [, from = 0, to = 0] = write(script, confirmation({ ...exercise, api }));
      const [file, shift] = kind.key === "callbacks" ? ["consumer", 1] : ["library", 0];
      const at = (step: number): string => `$1 == ${step - shift} && $2 != "step"`;
      const now = `$${kind.column}`;
      const settles = worksInBackground(api) && (kind.key === "blocks" || kind.key === "bytes");
      const lowered = (name: string, step: number): string =>
        settles ? ` $1 > ${step} && $2 == "ledger" && ${now} < ${name} { ${name} = ${now} }` : "";
      const program = `${at(from)} { before = ${now} }${lowered("before", from)}
  ${at(to)} { after = ${now} }${lowered("after", to)}
  END { grown = after == "" ? 0 : after - before; print "${many} runs left", grown, "more ${kind.unit.replace("'s", "")}"; exit grown < ${0.9 * kind.least * many} }`;
      return { files: script.files(), script: shownIf(`awk '${program}' run/${file}.trace`) };
    },
  };
}

/** The scenario has been run once and survived, so what ends the consumer now needs repetition. */
function deathIn(exercise: Exercise): Fault {
  const { warmUp, windows } = confirmation(exercise);
  const title = "the consumer crashes or hangs when a call is repeated";
  return {
    ...{ blame: "subject", check: "ownership", stage: "inspect", symptom: diesWhenRepeated, title },
    detail: `It survives one run of the scenario, and not ${windows.reduce((sum, times) => sum + times, warmUp)}.`,
    member: exercise.member,
    scenario: exercise.index,
    show(api) {
      const script = new Script(false);
      write(script, confirmation({ ...exercise, api }));
      return showHarm(script);
    },
  };
}

/** A measurement in which the consumer died has shown nothing, so its suspects stay. */
function grew(times: number): (windows: Growth[] | undefined) => boolean {
  return (windows) => windows?.every((window) => kinds.some(({ key, least }) => window[key] >= least * times)) ?? true;
}

function sizeOf({ scenario }: Exercise): number {
  return valuesOf(scenario).reduce((sum, value) => sum + valueSize(value), scenario.steps.length);
}

/** One of each way to end, since results and errors are freed by different code. The smallest come first. */
function representatives(suspects: Suspects, each: number): Exercise[] {
  const counts = new Map<string, number>();
  return suspects
    .map((exercise) => ({ exercise, size: sizeOf(exercise) }))
    .sort((a, b) => a.size - b.size)
    .map(({ exercise }) => exercise)
    .filter(({ scenario }) => {
      const ways = scenario.steps.map((step) => (step.kind === "call" ? step.call.reply.kind : step.kind));
      const way = [...new Set(ways)].sort().join();
      return (counts.set(way, (counts.get(way) ?? 0) + 1).get(way) ?? 0) <= each;
    });
}

/** The growth of each suspect in each of the windows. */
async function screen(
  suspects: readonly Suspects[],
  { windows, collects }: { readonly windows: readonly number[]; readonly collects: boolean },
  run: RunScript,
): Promise<(Growth[] | undefined)[]> {
  const measurements = suspects.map((exercises): Measurement => {
    // As in `confirmation`, a last window gives other threads the time to free what they held.
    const settling = exercises.some(({ api }) => worksInBackground(api)) ? [Math.ceil((windows.at(-1) ?? 1) / 2)] : [];
    const collect = collects || exercises.some(({ api }) => needsCollection(api));
    return { exercises, collect, warmUp: 1, windows: [...windows, ...settling] };
  });
  return (await measure(measurements, run)).map((measured) => measured?.slice(0, windows.length));
}

/** A runtime takes a block of the C heap for itself now and then, and a leak takes one every time. */
async function growingTrials(suspects: readonly Suspects[], run: RunScript): Promise<Suspects[]> {
  // They are always collected, since a wrapper may leave even a string's block to the collector.
  const first = await screen(suspects, { windows: [1], collects: true }, run);
  const growing = suspects.filter((_, at) => grew(1)(first[at]));
  const inHeapAlone = suspects.filter(
    (_, at) => grew(1)(first[at]) && !grew(1)(first[at]?.map((window) => ({ ...window, heap: 0 }))),
  );
  const again = await screen(inHeapAlone, { windows: [1, 1], collects: true }, run);
  const cleared = inHeapAlone.filter((_, at) => !grew(1)(again[at]));
  return growing.filter((trial) => !cleared.includes(trial));
}

/**
 * A leak is growth in proportion to calls, after warm-up and forced collection, confirmed at ten times the calls.
 * Collection is slow, so suspects are narrowed in steps: whole trials, then single scenarios, then the long run.
 */
export async function findLeaks(suspects: readonly Suspects[], run: RunScript): Promise<Fault[]> {
  const singles = (await growingTrials(suspects, run)).flat();
  const measured = await screen(
    singles.map((exercise) => [exercise]),
    { windows: [4], collects: false },
    run,
  );
  const likely = singles.filter((_, at) => grew(3)(measured[at]));
  const chosen = [...new Set(likely.map(({ member }) => member))].flatMap((member) =>
    representatives(
      likely.filter((exercise) => exercise.member === member),
      2,
    ),
  );
  const confirmed = await measure(chosen.map(confirmation), run);
  return chosen.flatMap((exercise, at) => {
    const windows = confirmed[at];
    return windows ? (leakIn(exercise, windows) ?? []) : deathIn(exercise);
  });
}
