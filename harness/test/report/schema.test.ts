import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { reportJsonSchema } from "../../src/model/results/schema.js";
import { jsonText } from "../../src/report/json-file.js";
import { projectPath } from "../../src/support/project-files.js";
import { fullReport } from "./samples.js";

test("the shipped schema is current (`npm run schema` writes it)", async () => {
  await expect(jsonText(reportJsonSchema())).toMatchFileSnapshot(projectPath("reports", "report.schema.json"));
});

test("it accepts a report with more fields, and refuses one with a wrong or missing field", () => {
  const isValid = new Ajv().compile(reportJsonSchema());
  expect(isValid({ ...fullReport(), later: true })).toBe(true);
  expect(isValid({ ...fullReport(), format: 2 })).toBe(false);
  expect(isValid({ ...fullReport(), errors: undefined })).toBe(false);
});
