import type { Built } from "../../build/built.js";
import type { Fault } from "../../model/fault.js";
import type { Interface } from "../../model/interface.js";
import { allocationsText, duration, intervalText, rounded } from "../../model/results/performance-text.js";
import type { Cost, Estimate } from "../../model/results/performance.js";
import { present } from "../../support/errors.js";
import { table } from "../../support/table.js";
import { figure } from "../../support/text.js";
import { slowdown } from "./comparison.js";
import { type Curve, growthOf, mostBlockCopies, steepestExponent } from "./judge.js";
import { type Point, type Series, copyTask } from "./series.js";
import { showCost } from "./show.js";
import { median } from "./statistics.js";
import type { Task } from "./timed-run.js";

const relativeSymptoms = { slower: "slower than base", allocates: "allocates more than base" };

/** Whether a finding says nothing of its subject alone, but compares it with a gate's base. */
export function isRelative(symptom: string): boolean {
  return Object.values(relativeSymptoms).includes(symptom);
}

/** The patterns are as small as can be, and a time near its limit would lead a search astray. */
function fault({ member }: Series, rest: Pick<Fault, "symptom" | "title" | "detail" | "show">): Fault {
  return { blame: "subject", check: "performance", stage: "inspect", member, unshrinkable: true, ...rest };
}

function direction({ axis }: Series): string {
  return axis?.place === "result" ? "from Rust" : "to Rust";
}

function timeCells(label: string, time: Estimate): string[] {
  return [label, duration(time.value), `(${intervalText(time)})`];
}

function curveCells(curve: Curve, unit: string): string[][] {
  return curve.map(({ size, time }) => timeCells(`${figure(size)} ${unit}${size === 1 ? "" : "s"}`, time));
}

function tasksAt({ axis }: Series, api: Interface, sizes: readonly number[]): Task[] {
  return sizes.map((size) => ({ api, signature: 0, axis, size }));
}

function sizeText({ task: { size } }: Point): string {
  return size === undefined ? "" : `With ${figure(size)} element${size === 1 ? "" : "s"}:\n`;
}

export function bulkFault(built: Built, series: Series, curve: Curve, copy: Estimate, copies: number): Fault {
  const { size, time } = present(curve.at(-1), "the largest size");
  const verdict = [
    "copies = (time[2] - time[1]) / time[3]",
    `printf "${size} bytes: %.0f ns, or %.0f times the block copy of %.0f ns\\n", time[2], copies, time[3]`,
    `bad = copies > ${mostBlockCopies}`,
  ];
  return fault(series, {
    symptom: `bytes ${direction(series)} are slow`,
    title: `bytes ${direction(series)} take more than ${mostBlockCopies} times a block copy`,
    detail: [
      table([...curveCells(curve, "byte"), timeCells(`${built.languageTitle}'s copy of as many`, copy)]),
      `That is ${duration(time.value / size)} for each byte, and ${rounded(copies)} times the copy.`,
    ].join("\n"),
    show: showCost(built, (api) => [...tasksAt(series, api, [1, size]), copyTask(api, size)], verdict.join("; ")),
  });
}

export function growthFault(built: Built, series: Series, curve: Curve): Fault {
  const sizes = curve.slice(-2).map(({ size }) => size);
  const what = `${series.axis?.kind === "bytes" ? "bytes" : `a ${series.axis?.kind}`} ${direction(series)}`;
  const verdict = [
    `power = log(time[2] / time[1]) / log(${sizes[1]} / ${sizes[0]})`,
    `printf "${sizes[0]} elements: %.0f ns; ${sizes[1]}: %.0f ns; growth as n^%.2f\\n", time[1], time[2], power`,
    `bad = power > ${steepestExponent}`,
  ];
  return fault(series, {
    symptom: `superlinear: ${what}`,
    title: `the time for ${what} grows faster than its length`,
    detail: `${table(curveCells(curve, "element"))}\nOver the last step it grows as n^${growthOf(curve)?.toFixed(2)}.`,
    show: showCost(built, (api) => tasksAt(series, api, sizes), verdict.join("; ")),
  });
}

/** One point on both sides of a gate. */
export interface Contest {
  readonly series: Series;
  readonly base: Point;
  readonly costs: { readonly base: Cost; readonly head: Cost };
}

export function slowerFault(built: Built, { series, base, costs }: Contest): Fault {
  const before = median(base.samples.map(({ time, direct }) => time / direct));
  const verdict = [
    `printf "%.0f ns, or %.1f direct C calls. Base took ${before.toFixed(1)} on the machine of the gate.\\n", time[1], time[1] / direct`,
    `bad = time[1] / direct > ${(before * slowdown).toFixed(1)}`,
  ];
  const ratio = rounded(costs.head.nanoseconds.value / costs.base.nanoseconds.value);
  const times = table([timeCells("Base", costs.base.nanoseconds), timeCells("Head", costs.head.nanoseconds)]);
  return fault(series, {
    symptom: relativeSymptoms.slower,
    title: "a call takes longer than on base",
    detail: `${sizeText(base)}${times}\nThat is ${ratio} times as long, over ${costs.head.processes} pairs of processes.`,
    show: showCost(built, (api) => [{ ...base.task, api }], verdict.join("; ")),
  });
}

export function allocationFault(built: Built, { series, base, costs }: Contest): Fault {
  const verdict = [
    `printf "%.2f allocations for each call. Base made ${costs.base.allocations}.\\n", allocations[1]`,
    `bad = allocations[1] >= ${costs.base.allocations + 0.5}`,
  ];
  return fault(series, {
    symptom: relativeSymptoms.allocates,
    title: "a call allocates more than on base",
    detail: `${sizeText(base)}Rust's allocations for each call went from ${allocationsText(costs.base)} to ${allocationsText(costs.head)}.`,
    show: showCost(built, (api) => [{ ...base.task, api }], verdict.join("; ")),
  });
}

/** What was asked for and could not be measured is neither a finding nor a pass. */
export function gapFault(series: Series, point: Point, title: string, detail = ""): Fault {
  return { ...fault(series, { symptom: title, title, detail: sizeText(point) + detail }), blame: "harness" };
}

export function failureFaults(series: Series, points: readonly Point[], side = ""): Fault[] {
  return points.flatMap((point) =>
    point.failure
      ? gapFault(series, point, `a call could not be timed${side}: ${point.failure.reason}`, point.failure.detail)
      : [],
  );
}
