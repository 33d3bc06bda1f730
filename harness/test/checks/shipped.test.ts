import { expect, test } from "vitest";
import { select } from "../../planted/select.js";
import { shippedFaults } from "../../planted/shipped.js";
import { runControls, runPlants } from "../../planted/suite.js";
import { caseFile, requireLanes, shareExecutor, skipMissing } from "../lanes/support.js";

const executor = await shareExecutor();

test("a wheel and an npm tarball are called through, and are caught without their library", async (context) => {
  const faults = select(shippedFaults, { subject: ["weaveffi"], lang: ["python", "node"] });
  const verdicts = [];
  for (const part of [runControls, runPlants])
    for await (const { verdict } of part(executor, faults)) verdicts.push(verdict);
  for (const verdict of verdicts) if (verdict.kind === "not-tried") skipMissing(context, verdict.reason);
  expect(verdicts).toEqual(Array(4).fill({ kind: "passed" }));
});

test("a run that does not name the check says what it left out for want of an image", async (context) => {
  const report = await executor.perform({
    subjects: ["weaveffi"],
    languages: ["kotlin"],
    idl: [caseFile("clean.yml")],
    values: 1,
  });
  requireLanes(context, report);
  expect(report.lanes[0]!.checks).toContainEqual({
    ...{ check: "package", ran: false },
    reason: expect.stringContaining("Gradle is tried only when --checks names package"),
  });
});
