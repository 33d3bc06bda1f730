import { expect, test } from "vitest";
import type { LanePerformance, PerformancePoint } from "../../src/model/results/performance.js";
import { reportSchema } from "../../src/model/results/schema.js";
import { htmlReport } from "../../src/report/html/page.js";
import { mergeShards } from "../../src/report/merge.js";
import { terminalSummary } from "../../src/report/terminal/summary.js";
import { awkwardText, lane, report } from "../report/samples.js";

function point(value: number, size?: number): PerformancePoint {
  const nanoseconds = { value, low: value * 0.9, high: value * 1.1 };
  return { size, nanoseconds, directCalls: value / 2, allocations: 1, processes: 5 };
}

function performance(scale: number, name = "send"): LanePerformance {
  const points = [
    point(500 * scale, 1),
    point(2000 * scale, 1000),
    { ...point(1.5e6 * scale, 100_000), blockCopies: 750 },
  ];
  return {
    directCall: { value: 2, low: 1.9, high: 2.1 },
    rows: [
      { name: "nothing", signature: "fn nothing()", points: [point(40 * scale)] },
      { name, signature: "fn send(data: bytes)", grows: "data", points, exponent: 1.02 },
    ],
  };
}

const lanes = [
  lane({ language: "python", performance: performance(1) }),
  lane({ subject: "uniffi", version: "0.33.0", language: "python", performance: performance(3) }),
];

test("the terminal gives a call's time, interval, ratio and allocations", () => {
  const text = terminalSummary(report({ lanes }), { out: "out", color: false });
  expect(text).toMatch(/nothing +40 ns +36 ns to 44 ns +20 +1\n/);
  expect(text).toMatch(/100,000 +4\.5 ms .* n\^1\.02, 750 block copies/);
});

test("the page plots the subjects of one language together", () => {
  const html = htmlReport(report({ lanes }));
  const plots = html.match(/<svg class="plot.*?<\/svg>/gs) ?? [];
  expect(plots).toHaveLength(2);
  for (const plot of plots) expect(plot).toMatch(/weaveffi 0\.26\.0: .*uniffi 0\.33\.0: /s);
  expect(html).not.toMatch(/NaN|Infinity/);
});

test("a call's name stays text", () => {
  const named = report({ lanes: [lane({ performance: performance(1, awkwardText) })] });
  expect(htmlReport(named)).not.toContain("<img");
  expect(terminalSummary(named, { out: "out", color: false })).not.toContain("\x1b");
});

test("measurements survive their file, and a merge", () => {
  const shards = lanes.map((own, at) => {
    const text = JSON.stringify(report({ lanes: [own], shard: { index: at + 1, count: 2, work: "same" } }));
    return { source: String(at), report: reportSchema.parse(JSON.parse(text)) };
  });
  expect(mergeShards(shards).lanes).toEqual(lanes);
});
