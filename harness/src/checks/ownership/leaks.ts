import { type Fault, diesWhenRepeated } from "../../model/fault.js";
import type { Interface } from "../../model/interface.js";
import { Script } from "../../protocol/script.js";
import { showHarm } from "../show.js";
import { kinds, showGrowth } from "./leak-kinds.js";
import { type Exercise, type Growth, type Measurement, type RunScript, measure, sizeOf, write } from "./measure.js";
import { worksInBackground } from "./settled.js";
import { findSlowLeaks } from "./soak.js";

/** Whether a collector may stand between the end of a scenario and the freeing of what it used. */
export function needsCollection(api: Interface): boolean {
  const lazy = api.signatures.some(({ async, returns }) => async || returns?.kind === "iterator");
  return lazy || api.objects.length > 0 || api.callbacks.length > 0;
}

/** The scenarios of one trial during which the ledger changed. */
export type Suspects = readonly Exercise[];

function isHuge(exercise: Exercise): boolean {
  return sizeOf(exercise) > 20_000;
}

/** The runs in the short and the long window. Each run stands in the script, so a huge value gets fewer. */
function runsOf(exercise: Exercise): readonly [few: number, many: number] {
  return isHuge(exercise) ? [6, 60] : [20, 200];
}

/** How much of a leak's growth the short window must show. */
const shortShare = 0.5;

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
      long[key] >= 0.9 * least * many && long[key] >= 3 * short[key] && short[key] >= shortShare * least * few,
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
    show: showGrowth(confirmation(exercise), kind, 0.9 * kind.least * many),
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

function grewInHeapAlone(times: number, windows: Growth[] | undefined): boolean {
  return grew(times)(windows) && !grew(times)(windows?.map((window) => ({ ...window, heap: 0 })));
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
    // Short values warm the same code. What a huge one takes only once keeps it a suspect, and the next step clears it.
    const short = exercises.filter((each) => !isHuge(each));
    return {
      exercises,
      collect,
      warmUp: 1,
      ...(short.length > 0 && { warming: short }),
      windows: [...windows, ...settling],
    };
  });
  return (await measure(measurements, run)).map((measured) => measured?.slice(0, windows.length));
}

/** A runtime takes a block of the C heap for itself now and then, and a leak takes one every time. */
async function growingTrials(suspects: readonly Suspects[], run: RunScript): Promise<Suspects[]> {
  // They are always collected, since a wrapper may leave even a string's block to the collector.
  const first = await screen(suspects, { windows: [1], collects: true }, run);
  const growing = suspects.filter((_, at) => grew(1)(first[at]));
  const inHeapAlone = suspects.filter((_, at) => grewInHeapAlone(1, first[at]));
  const again = await screen(inHeapAlone, { windows: [1, 1], collects: true }, run);
  const cleared = inHeapAlone.filter((_, at) => !grew(1)(again[at]));
  return growing.filter((trial) => !cleared.includes(trial));
}

/**
 * A leak is growth in proportion to calls, after warm-up and forced collection, confirmed at ten times the calls.
 * Collection is slow, so suspects are narrowed in steps: whole trials, then single scenarios, then the long run.
 */
export async function findLeaks(suspects: readonly Suspects[], run: RunScript): Promise<Fault[]> {
  // Where nearly every call leaks, a few scenarios of each trial settle it, and the rest are spared.
  const growing = await growingTrials(suspects, run);
  const few = growing.map((own) => representatives(own, 2));
  const found = await leaksAmong(few.flat(), run);
  const rest = growing
    .map((own, at) => own.filter((each) => !few[at]?.includes(each)))
    .filter(([first]) => first && !found.some(({ member }) => member === first.member));
  return [...found, ...(await leaksAmong(rest.flat(), run))];
}

/** Those that stay still in a confirmation's short window, and so cannot be confirmed by the long one. */
async function stillInShortWindow(exercises: readonly Exercise[], run: RunScript): Promise<Exercise[]> {
  const measured = await measure(
    exercises.map((each) => ({ ...confirmation(each), windows: [runsOf(each)[0]] })),
    run,
  );
  return exercises.filter((each, at) => !grew(shortShare * runsOf(each)[0])(measured[at]));
}

async function leaksAmong(singles: readonly Exercise[], run: RunScript): Promise<Fault[]> {
  const measured = await screen(
    singles.map((exercise) => [exercise]),
    { windows: [4], collects: false },
    run,
  );
  const likely = singles.filter((_, at) => grew(3)(measured[at]));
  const inHeapAlone = singles.filter((_, at) => grewInHeapAlone(3, measured[at]));
  const picked = [...new Set(likely.map(({ member }) => member))].flatMap((member) =>
    representatives(
      likely.filter((exercise) => exercise.member === member),
      2,
    ),
  );
  const cleared = await stillInShortWindow(
    picked.filter((each) => inHeapAlone.includes(each)),
    run,
  );
  const chosen = picked.filter((each) => !cleared.includes(each));
  const confirmed = await measure(chosen.map(confirmation), run);
  const faults: Fault[] = [];
  for (const [at, exercise] of chosen.entries()) {
    const windows = confirmed[at];
    const leak = windows ? leakIn(exercise, windows) : deathIn(exercise);
    // Bytes that come with a block now and then are no growing table, but a leak in some of the calls.
    const isRare = leak?.symptom === "leak of bytes" && (windows?.[1]?.blocks ?? 0) > 1 && sizeOf(exercise) < 2000;
    const [rare = leak] = isRare ? await findSlowLeaks([exercise], {}, run, true) : [];
    if (rare) faults.push(rare);
  }
  return faults;
}
