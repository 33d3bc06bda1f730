import { type TestContext, expect, test } from "vitest";
import { drawTrials } from "../../src/draw/trials.js";
import type { RunOptions } from "../../src/engine/options.js";
import { runLanes } from "../../src/engine/run-lanes.js";
import { selectLanes } from "../../src/engine/selection.js";
import type { Finding } from "../../src/model/results/report.js";
import { requireLanes, scratchFolder } from "./support.js";

/** Runs a seed's first trials with no reference interface beside them, so that what is found was drawn. */
async function drawnLeaks(context: TestContext, version: string): Promise<readonly Finding[]> {
  const out = await scratchFolder(context);
  const options: RunOptions = {
    ...{ subjects: [`uniffi@${version}`], languages: ["python"], checks: ["ownership"], idl: [], known: [], out },
    ...{ seed: 1, signatures: 16, values: 4, runner: "auto", jobs: 1 },
  };
  const { lanes, errors, findings } = await runLanes(selectLanes(options), options, ({ subject }) => {
    const trials = drawTrials({ ...options, ...subject.dialect, first: 0, count: options.signatures });
    return { replayed: [], sample: [], skipped: [], rounds: [{ trials, names: { first: 0, count: 0 } }] };
  });
  expect(errors).toEqual([]);
  requireLanes(context, { lanes });
  expect(lanes[0]?.coverage.features.map(({ feature }) => feature)).toContain("async");
  return findings.filter((finding) => finding.check === "ownership" && finding.interface.includes("async: true"));
}

test("drawing finds that 0.31.0 never frees the future of an async call", async (context) => {
  const leaks = await drawnLeaks(context, "0.31.0");
  expect(leaks.map(({ title }) => title)).toEqual([expect.stringContaining("never freed")]);
});

test("the same draw finds no async leak in 0.31.1", async (context) => {
  expect(await drawnLeaks(context, "0.31.1")).toEqual([]);
});
