import { expect, test } from "vitest";
import { proofsOf } from "../../src/model/cause.js";
import { asKnown } from "../../src/model/results/known.js";
import type { Finding } from "../../src/model/results/report.js";
import { loadCatalogue } from "../../src/report/known.js";
import { weaveffi } from "../../src/subjects/weaveffi/subject.js";
import { trialOf } from "../../src/triage/stored-case.js";
import { check } from "../lanes/support.js";

test("drawing alone finds WeaveFFI's real faults, and nothing that no catalogued cause sets off", async (context) => {
  // Finding each fault of the likely names again takes minutes, and has a test of its own.
  const known = loadCatalogue().filter(({ names }) => names !== undefined && !names.includes("_"));
  const drawing = { languages: ["python"], idl: [], signatures: 240, values: 32, known };
  const { findings, lanes } = await check(context, drawing);
  expect(lanes[0]!.signatures).toBeGreaterThanOrEqual(200);
  expect(findings).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ check: "build", names: expect.arrayContaining(["_"]) }),
      expect.objectContaining({ id: "7c0aa510", language: "all", interface: expect.stringContaining("-2147483648") }),
    ]),
  );
  const triggers = weaveffi
    .causes!.filter(({ versions }) => versions.includes(weaveffi.defaultVersion))
    .flatMap(proofsOf)
    .flatMap((proof) => ("trigger" in proof && proof.trigger) || []);
  const hasTrigger = (finding: Finding) =>
    triggers.some(({ isIn }) => isIn(trialOf(asKnown(finding)), finding.language));
  expect(findings.filter((finding) => !hasTrigger(finding))).toEqual([]);
});
