import type { Interface } from "../../model/interface.js";
import { type Scenario, valuesOf } from "../../model/scenario.js";
import { valueSize } from "../../model/size.js";
import { Script } from "../../protocol/script.js";
import type { Traces } from "../../protocol/traces.js";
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
  /** In the language's own heap, in the consumer's unit. It comes and goes, so only a soak can judge it. */
  readonly own: number;
}

/**
 * Absent when the consumer died before the second mark. A `collect` stands just before its mark. With `until`, what Rust
 * frees by that step does not count.
 */
export function growth(traces: Traces, from: number, to: number, until = 0): Growth | undefined {
  const [before, after] = [settled(traces, from, until), settled(traces, to, until)];
  if (before === undefined || after === undefined) return undefined;
  const collected = (counts: ReadonlyMap<number, number>): number => {
    const last = counts.get(to - 1);
    if (last === undefined) return 0;
    // Work that passes no callback is not followed by a collection, so the count from before that work still holds.
    const first = counts.get(from - 1) ?? [...counts].findLast(([step]) => step < from)?.[1];
    return first === undefined ? 0 : last - first;
  };
  return {
    blocks: after.blocks - before.blocks,
    bytes: after.bytes - before.bytes,
    heap: (after.heap ?? 0) - (before.heap ?? 0),
    callbacks: collected(traces.liveCallbacks),
    own: collected(traces.ownHeap),
  };
}

/** Exercises that are run to warm up, and then once for each window, with a mark before and after it. */
export interface Measurement {
  readonly exercises: readonly Exercise[];
  readonly collect: boolean;
  readonly warmUp: number;
  /** Those that warm up, where not all do. */
  readonly warming?: readonly Exercise[];
  readonly windows: readonly number[];
  /** Set where the language's own heap is judged. */
  readonly isSteady?: true;
}

export type RunScript = (script: Script) => Promise<Traces>;

/** The exercises of the warm-up and of each window, and how often they are run. */
function phasesOf({ exercises, warming = exercises, warmUp, windows }: Measurement): [readonly Exercise[], number][] {
  return [[warming, warmUp], ...windows.map((times): [readonly Exercise[], number] => [exercises, times])];
}

export function write(script: Script, measurement: Measurement): number[] {
  if (measurement.isSteady) script.isSteady = true;
  return phasesOf(measurement).map(([exercises, times]) => {
    for (let round = 0; round < times; round++) for (const each of exercises) script.add(each.api, each.scenario);
    return script.mark(measurement.collect);
  });
}

/** The size of the values in one script, beyond its first measurement. Their text must fit in memory. */
const valuesInScript = 5_000_000;

function firstThatFit(measurements: readonly Measurement[]): Measurement[] {
  let room = valuesInScript;
  return measurements.filter((measurement, at) => {
    for (const [exercises, times] of phasesOf(measurement)) for (const each of exercises) room -= times * sizeOf(each);
    return room >= 0 || at === 0;
  });
}

/** The growth in each window of each measurement. One in which the consumer dies has none, and the rest still run. */
export async function measure(measurements: readonly Measurement[], run: RunScript): Promise<(Growth[] | undefined)[]> {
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

const sizes = new WeakMap<Scenario, number>();

export function sizeOf({ scenario }: Exercise): number {
  const size =
    sizes.get(scenario) ?? valuesOf(scenario).reduce((sum, value) => sum + valueSize(value), scenario.steps.length);
  sizes.set(scenario, size);
  return size;
}
