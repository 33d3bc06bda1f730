import { expect, test } from "vitest";
import { select } from "../../planted/select.js";
import { shippedFaults } from "../../planted/shipped.js";
import { runControls, runPlants } from "../../planted/suite.js";
import { selectLanes } from "../../src/engine/selection.js";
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

test("a check that breaks off is not shown as passed", async (context) => {
  const work = { subjects: ["weaveffi"], languages: ["python"], idl: [caseFile("clean.yml")], values: 1 };
  const { subject, languages } = selectLanes(work)[0]!;
  const ships = { python: { ...subject.dialect.ships!.python!, crate: { "src/lib.rs": "no Rust" } } };
  const report = await executor.perform({ ...work, checks: ["package"] }, [
    { languages, subject: { ...subject, dialect: { ...subject.dialect, ships } } },
  ]);
  requireLanes(context, report);
  expect(report.errors).toMatchObject([{ message: "the check package could not be carried out" }]);
  expect(report.lanes[0]!.checks).toMatchObject([{ check: "package", ran: false }]);
});
