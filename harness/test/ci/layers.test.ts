import { readFileSync, readdirSync } from "node:fs";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { projectPath } from "../../src/support/project-files.js";

const eslint = new ESLint({ cwd: projectPath() });

async function complaints(file: string, text: string) {
  const [result] = await eslint.lintText(text, { filePath: projectPath("harness/src", file) });
  return result!.messages.filter(({ ruleId }) => ruleId === "bindcheck/one-way").map(({ messageId }) => messageId);
}

test.for([
  'import { run } from "../../engine/run.js";',
  'import type { Round } from "../../engine/subject-run.js";',
  'export { run } from "../../engine/run.js";',
  'export * from "../../index.js";',
  'await import("../../engine/run.js");',
  'export type Later = import("../../engine/subject-run.js").Round;',
])("a check may not say %s", async (text) => {
  expect(await complaints("checks/value/other.ts", text)).toEqual(["upward"]);
});

test("a layer may import from itself and from earlier ones", async () => {
  const text = 'import "../calls.js";\nimport "../../build/batch.js";\nimport "node:fs";';
  expect(await complaints("checks/value/other.ts", text)).toEqual([]);
});

test("a folder that is no layer can neither exist nor be imported", async () => {
  expect(await complaints("misc/other.ts", "export {};")).toEqual(["unknown"]);
  expect(await complaints("cli/other.ts", 'import "../../planted/suite.js";')).toEqual(["unknown"]);
});

test("no file switches the rule off", () => {
  const files = readdirSync(projectPath("harness/src"), { recursive: true, encoding: "utf8" });
  const texts = files
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readFileSync(projectPath("harness/src", path), "utf8"));
  expect(texts.filter((text) => /eslint-disable(-next-line|-line)?\s*(\*\/|$|.*one-way)/m.test(text))).toEqual([]);
});
