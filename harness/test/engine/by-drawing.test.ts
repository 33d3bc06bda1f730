import { expect, test } from "vitest";
import { loadCatalogue } from "../../src/report/known.js";
import { projectPath } from "../../src/support/project-files.js";
import { check } from "../lanes/support.js";

test("drawing alone finds WeaveFFI's real faults, under the ids that the catalogue has for them", async (context) => {
  const { findings, lanes } = await check(context, { languages: ["python"], idl: [], signatures: 240, values: 32 });
  expect(lanes[0]!.signatures).toBeGreaterThanOrEqual(200);
  expect(findings).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ check: "build", names: expect.arrayContaining(["_"]) }),
      expect.objectContaining({ language: "all", interface: expect.stringContaining("-2147483648") }),
    ]),
  );
  const catalogued = loadCatalogue(projectPath("reports/known")).map(({ id }) => id);
  expect(findings.filter(({ id }) => !catalogued.includes(id))).toEqual([]);
});
