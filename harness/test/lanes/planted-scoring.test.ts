import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plantedFaults } from "../../planted/faults.js";
import { type LaneResult, type Verdict, judgeControl, judgePlant } from "../../planted/judge.js";
import { type PlantedFault, languagesOf } from "../../planted/planted-fault.js";
import { scoreOf } from "../../planted/score.js";
import { select } from "../../planted/select.js";
import { selectLanes } from "../../src/engine/selection.js";
import type { CheckName } from "../../src/model/results/report.js";
import { projectPath } from "../../src/support/project-files.js";

const plantsOf = (faults: readonly PlantedFault[]): string[] =>
  faults.flatMap((fault) => languagesOf(fault).map((language) => `${fault.subject} ${language}: ${fault.name}`));

test("every lane has a wrong value, a leak and a double free", () => {
  const needed = selectLanes({ subjects: ["weaveffi", "uniffi"] }).flatMap(({ subject, languages }) =>
    languages.flatMap((language) =>
      ["a wrong value", "a leak", "a double free"].map((name) => `${subject.name} ${language}: ${name}`),
    ),
  );
  expect(plantsOf(plantedFaults)).toEqual(expect.arrayContaining(needed));
});

test("every lane of the other subjects that needs nothing of the user's has a wrong value", () => {
  const subjects = ["boltffi", "swift-bridge", "cbindgen", "interoptopus"];
  const needed = selectLanes({ subjects }).flatMap(({ subject, languages }) =>
    languages.filter((each) => each !== "wasm").map((language) => `${subject.name} ${language}: a wrong value`),
  );
  expect(plantsOf(plantedFaults)).toEqual(expect.arrayContaining(needed));
});

test("the docs count the plants", () => {
  const page = readFileSync(projectPath("docs/planted-faults.md"), "utf8");
  expect(page).toContain(`There are ${plantsOf(plantedFaults).length} plants`);
});

test("a sample has the size asked for, and depends on its seed alone", () => {
  const sample = (seed: number): string[] => plantsOf(select(plantedFaults, { sample: 9, seed }));
  expect(sample(1)).toHaveLength(9);
  expect(sample(1)).toEqual(sample(1));
  expect(sample(1)).not.toEqual(sample(2));
  expect(plantsOf(select(plantedFaults, { sample: 10_000 }))).toEqual(plantsOf(plantedFaults));
});

test("a selection keeps only the chosen lanes", () => {
  const chosen = select(plantedFaults, { check: ["ownership"], lang: ["ruby"], name: "a double free" });
  expect(plantsOf(chosen)).toEqual(["weaveffi ruby: a double free", "uniffi ruby: a double free"]);
});

const fault: PlantedFault = {
  ...{ name: "a leak", subject: "weaveffi", idl: "", edits: {} },
  ...{ check: "ownership", symptom: "leak", detail: /8 bytes/ },
};
const finding = (check: CheckName, symptom: string, detail = "8 bytes"): LaneResult["findings"][number] => ({
  ...{ check, detail },
  reproduction: { symptom, patterns: [], input: "idl", scenarios: [] },
});
const lane = { status: "ran", checks: [], signatures: 2 } as const;
const leak = finding("ownership", "leak");
const silent: LaneResult = { lane, findings: [], errors: [] };

test.each<[string, Partial<LaneResult>, Verdict["kind"]]>([
  ["the finding that is meant", {}, "passed"],
  ["no finding", { findings: [] }, "failed"],
  ["another symptom", { findings: [finding("ownership", "leak of heap")] }, "failed"],
  ["another detail", { findings: [finding("ownership", "leak", "4 bytes")] }, "failed"],
  ["a finding of another check too", { findings: [leak, finding("value", "leak")] }, "failed"],
  ["a harness error too", { errors: [{ message: "broken" }] }, "failed"],
  ["no toolchain", { lane: { ...lane, status: "not-run" }, findings: [] }, "not-tried"],
])("a plant with %s", (_, result, kind) => {
  expect(judgePlant(fault, { ...silent, findings: [leak], ...result }, true).kind).toBe(kind);
});

test("a finding does not count for an edit that changed nothing", () => {
  expect(judgePlant(fault, { ...silent, findings: [leak] }, false).kind).toBe("failed");
});

test("a control must run every check, judge something, and find nothing", () => {
  expect(judgeControl({ ...silent, lane: { ...lane, checks: [{ check: "value", ran: false }] } }).kind).toBe("failed");
  const results = [silent, { ...silent, findings: [leak] }, { ...silent, lane: { ...lane, signatures: 0 } }];
  expect(results.map((result) => judgeControl(result).kind)).toEqual(["passed", "failed", "failed"]);
});

test.each([
  [["passed", "passed"], 0, "Plants caught: 2 of 2. Controls silent: 0 of 0."],
  [["passed", "not-tried"], 3, "Plants caught: 1 of 2. Controls silent: 0 of 0. Not tried: 1."],
  [["failed", "not-tried"], 1, "Plants caught: 0 of 2. Controls silent: 0 of 0. Not tried: 1."],
] as const)("%j exits with %i", (kinds, exitCode, text) => {
  const plant = { role: "plant", name: "", subject: "", language: "" } as const;
  expect(scoreOf(kinds.map((kind) => ({ ...plant, verdict: { kind, reason: "" } })))).toEqual({ exitCode, text });
});
