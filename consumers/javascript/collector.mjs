// Forces collection. It needs `node --expose-gc`.
import { setImmediate as nextTurn } from "node:timers/promises";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

/** @type {WeakRef<object>[]} */
let watched = [];
let isHeapJudged = false;
/** One reading of the heap may be over 100 KB too high, which hides a leak. So the least of several counts. */
const readings = 5;
let sentinelsGone = 0;
const sentinels = new FinalizationRegistry(() => sentinelsGone++);

/** @type {<T extends object>(value: T) => T} */
export function watch(value) {
  watched.push(new WeakRef(value));
  return value;
}

function dropSentinel() {
  sentinels.register({}, undefined);
}

/** Registries are served in order, so when a round ends, the finalisers of the round before it have all run. */
async function round() {
  const before = sentinelsGone;
  dropSentinel();
  for (let turn = 0; sentinelsGone === before; turn++) {
    // A weak reference keeps its target until the turn in which it was used is over.
    await nextTurn();
    if (turn % 16 === 0) globalThis.gc();
    await nextTurn();
  }
  watched = watched.filter((reference) => reference.deref() !== undefined);
}

/** @returns {Promise<number>} How many of the watched values still exist. */
export async function collect() {
  await round();
  let before;
  do {
    before = watched.length;
    await round();
  } while (watched.length < before);
  return watched.length;
}

/**
 * For a run in which the heap's size is judged. V8's compilers keep their notes on the heap, and add to them for
 * thousands of calls, which looks like a leak, so they are stopped. The interpreter's notes on a function are made at
 * its first call, and so during the warm-up.
 * @returns {void}
 */
export function steadyHeap() {
  isHeapJudged = true;
  for (const flag of ["sparkplug", "maglev", "opt", "lazy-feedback-allocation"]) setFlagsFromString(`--no-${flag}`);
}

/** @returns {number} What the heap holds, but for the code that the compiler makes at its own pace. */
function heapSize() {
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !/code|trusted/.test(space_name));
  return spaces.reduce((sum, { space_used_size }) => sum + space_used_size, 0);
}

/** @returns {number} */
export function liveBytes() {
  if (!isHeapJudged) return heapSize();
  return Math.min(...Array.from({ length: readings }, () => (globalThis.gc(), heapSize())));
}
