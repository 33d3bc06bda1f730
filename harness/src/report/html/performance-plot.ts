import { duration, intervalText } from "../../model/results/performance-text.js";
import type { Estimate, PerformanceRow } from "../../model/results/performance.js";
import { clipped, figure } from "../../support/text.js";
import { type Content, type Markup, markup } from "./markup.js";

/** One subject's measurements in one language, or one side's of a gate. */
export interface Competitor {
  readonly name: string;
  readonly rows: readonly PerformanceRow[];
}

type Scale = ((value: number) => string) & { readonly ticks: readonly number[] };

/** Logarithmic, over whole powers of ten. */
function scaleOf(values: readonly number[], from: number, to: number): Scale {
  const least = Math.floor(Math.log10(Math.min(...values)));
  const span = Math.max(1, Math.ceil(Math.log10(Math.max(...values))) - least);
  const share = (value: number): number => Math.min(1, Math.max(0, (Math.log10(value) - least) / span));
  const ticks = Array.from({ length: span + 1 }, (_, step) => 10 ** (least + step));
  return Object.assign((value: number) => (from + share(value) * (to - from)).toFixed(1), { ticks });
}

const shapes = [
  "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  "M-4-4h8v8h-8z",
  "M0-5l5 9h-10z",
  "M0-5l5 5-5 5-5-5z",
  "M0 5l5-9h-10z",
];
const colours = 6;

/** Competitors differ in shape as well as in colour. */
function mark(place: number, x: string, y: string): Markup {
  return markup`<path class="mark-shape" transform="translate(${x} ${y})" d="${shapes[place % shapes.length]}"/>`;
}

function group(place: number, content: Content): Markup {
  return markup`<g class="series-${place % colours}">${content}</g>`;
}

function tip(name: string, time: Estimate): Markup {
  return markup`<title>${name}: ${duration(time.value)} (${intervalText(time)})</title>`;
}

export function legend(competitors: readonly Competitor[]): Markup {
  const keys = competitors.map(
    ({ name }, place) =>
      markup`<li><svg viewBox="-6 -6 12 12" width="12" height="12" aria-hidden="true">${group(place, mark(place, "0", "0"))}</svg> ${name}</li>`,
  );
  return markup`<ul class="legend">${keys}</ul>`;
}

/** A line for each call, at its smallest size, with a mark and an interval for each competitor. */
export function callsPlot(competitors: readonly Competitor[]): Markup {
  const names = [...new Set(competitors.flatMap(({ rows }) => rows.map(({ name }) => name)))];
  const timeOf = ({ rows }: Competitor, name: string): Estimate | undefined =>
    rows.find((row) => row.name === name)?.points[0]?.nanoseconds;
  const times = competitors.flatMap((each) => names.flatMap((name) => timeOf(each, name)?.value ?? []));
  const [top, pitch, x] = [22, 10 + 10 * competitors.length, scaleOf(times, 190, 690)];
  const bottom = String(top + pitch * names.length);
  const ticks = x.ticks.map(
    (tick) =>
      markup`<path class="rule" d="M${x(tick)} ${top}V${bottom}"/><text x="${x(tick)}" y="14" text-anchor="middle">${duration(tick)}</text>`,
  );
  const lines = names.map((name, line) => {
    const start = top + pitch * line;
    const marks = competitors.map((competitor, place) => {
      const [time, y] = [timeOf(competitor, name), String(start + 10 + 10 * place)];
      return (
        time &&
        group(place, [
          tip(competitor.name, time),
          markup`<path class="stroke" d="M${x(time.low)} ${y}H${x(time.high)}"/>`,
          mark(place, x(time.value), y),
        ])
      );
    });
    return markup`<path class="rule" d="M0 ${String(start)}H690"/><text y="${String(start + pitch / 2 + 4)}">${clipped(name, 28)}</text>${marks}`;
  });
  return markup`<div class="scroll" tabindex="0"><svg class="plot calls" viewBox="0 0 720 ${bottom}" role="img" aria-label="The time of each call. The tables below have the figures.">${ticks}${lines}</svg></div>`;
}

/** Time against size for one row, with a curve for each competitor that has it. */
export function growthPlot(
  title: string,
  competitors: readonly Competitor[],
  isWanted: (row: PerformanceRow) => boolean,
): Markup {
  const curves = competitors.map(({ rows }) => rows.find(isWanted)?.points ?? []);
  const x = scaleOf(
    curves.flat().map(({ size = 1 }) => size),
    55,
    310,
  );
  const y = scaleOf(
    curves.flat().map(({ nanoseconds }) => nanoseconds.value),
    175,
    10,
  );
  const axes = [
    x.ticks.map((tick) => markup`<text x="${x(tick)}" y="194" text-anchor="middle">${figure(tick)}</text>`),
    y.ticks.map(
      (tick) =>
        markup`<path class="rule" d="M55 ${y(tick)}H310"/><text x="47" y="${y(tick)}" dy="4" text-anchor="end">${duration(tick)}</text>`,
    ),
  ];
  const drawn = curves.map((points, place) => {
    const line = points.map(({ size = 1, nanoseconds }) => `${x(size)},${y(nanoseconds.value)}`).join(" ");
    const marks = points.map(
      ({ size = 1, nanoseconds: time }) =>
        markup`<g>${tip(competitors[place]?.name ?? "", time)}<path class="stroke" d="M${x(size)} ${y(time.low)}V${y(time.high)}"/>${mark(place, x(size), y(time.value))}</g>`,
    );
    return group(place, [markup`<polyline class="stroke" points="${line}"/>`, marks]);
  });
  return markup`<figure><figcaption>${title}</figcaption><svg class="plot" viewBox="0 0 340 200" role="img" aria-label="Time by number of elements, ${title}">${axes}${drawn}</svg></figure>`;
}
