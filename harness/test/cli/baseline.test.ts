import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Report } from "../../src/model/results/report.js";
import { loadKnown } from "../../src/report/known.js";
import { finding, publish, put, report, scratch } from "../report/samples.js";
import { bindcheck } from "./in-process.js";

test("write adds a report's findings, and prune removes only what is fixed in every version", async () => {
  const folder = scratch();
  const idsAfter = async (edit: string, changes: Partial<Report>): Promise<string[]> => {
    await publish(report(changes), join(folder, "bindcheck-report"));
    expect((await bindcheck(folder, "baseline", edit, "known.json")).exitCode).toBe(0);
    return loadKnown(join(folder, "known.json")).map(({ id }) => id);
  };
  const [a, b, c] = [finding({ id: "a" }), finding({ id: "b" }), finding({ id: "c" })];
  expect(await idsAfter("write", { findings: [c, a] })).toEqual(["a", "c"]);
  expect(await idsAfter("write", { findings: [a, b] })).toEqual(["a", "b", "c"]);
  expect(await idsAfter("prune", { fixed: [a, b], findings: [{ ...b, version: "0.1.0" }] })).toEqual(["b", "c"]);
});

test.each(['{ "name": "mine" }', JSON.stringify(report())])("another file is not overwritten: %#", async (content) => {
  const folder = scratch();
  await publish(report(), join(folder, "bindcheck-report"));
  const file = put(join(folder, "other.json"), content);
  expect((await bindcheck(folder, "baseline", "write", file)).exitCode).toBe(2);
  expect(readFileSync(file, "utf8")).toBe(content);
});
