import type { Built } from "../../build/built.js";
import { blockCopy } from "../../languages/timing.js";
import type { Interface } from "../../model/interface.js";
import type { Sample } from "./sample.js";
import { type Failure, type Task, timeTasks } from "./timed-run.js";
import { type Axis, axesOf } from "./workload.js";

/** One task, and what each process has measured of it. */
export interface Point {
  readonly task: Task;
  readonly samples: Sample[];
  failure?: Failure;
}

/** A signature's call at each size of one axis, or its one call where nothing can grow. */
export interface Series {
  /** The place of its trial in the batch. */
  readonly member: number;
  readonly axis?: Axis;
  readonly points: readonly Point[];
}

export function seriesOf({ members }: Pick<Built, "members">, sizes: readonly number[]): Series[] {
  return members.flatMap(({ api }, member): Series[] => {
    const axes = api.signatures.slice(0, 1).flatMap((signature) => axesOf(api, signature));
    if (axes.length === 0) return [{ member, points: [{ task: { api, signature: 0 }, samples: [] }] }];
    return axes.map((axis) => ({
      member,
      axis,
      points: sizes.map((size) => ({ task: { api, signature: 0, axis, size }, samples: [] })),
    }));
  });
}

/** The language's own copy of so many bytes. The interface must have bytes. */
export function copyTask(api: Interface, size: number): Task {
  const signature = api.signatures.findIndex(({ name }) => name === blockCopy.name);
  return { api, signature, axis: { place: 0, kind: "bytes" }, size };
}

/** Gives each point one more sample, from one new process. */
export async function sampleOnce(built: Built, points: readonly Point[]): Promise<void> {
  const results = await timeTasks(
    built,
    points.map(({ task }) => task),
  );
  points.forEach((point, at) => {
    const result = results[at];
    if (result === undefined) return;
    if ("reason" in result) point.failure = result;
    else point.samples.push(result);
  });
}
