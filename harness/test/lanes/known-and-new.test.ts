import { expect, test } from "vitest";
import { loadCatalogue } from "../../src/report/known.js";
import { exitCodeOf } from "../../src/report/verdict.js";
import { quote } from "../../src/support/shell.js";
import { caseFile, check, shareExecutor } from "./support.js";

const hooks = { executor: await shareExecutor() };
const known = loadCatalogue();
const on = (language: string, file: string) => ({
  languages: [language],
  idl: [caseFile(`known/${file}`)],
  known,
  hooks,
});

test.for([
  ["node", "small.yml", "empty-maps", "value"],
  ["python", "custom-lists.yml", "upper-items", "value"],
  ["python", "keywords.yml", "bare-keyword", "build"],
] as const)(
  "%s, %s: the plant %s is new, though it resembles a known cause",
  async ([language, file, plant, name], context) => {
    const options = { ...on(language, file), checks: ["build", "value"] } as const;
    expect(exitCodeOf(await check(context, options))).toBe(0);
    const postGenerate = `sh ${quote(caseFile("known/plant.sh"))} ${plant}`;
    const { causes, findings } = await check(context, { ...options, postGenerate });
    expect(causes!.filter((cause) => !cause.known)).toHaveLength(1);
    expect(findings.find((finding) => !finding.known)!.check).toBe(name);
  },
);

test("a known cause is known whatever its parameter is called", async (context) => {
  const { causes } = await check(context, on("python", "named-parameter.yml"));
  expect(causes).toMatchObject([{ id: "weaveffi/custom-scalar-in-container", known: true }]);
});

test("a file of which the generator refuses everything has no tick, and is no pass", async (context) => {
  const report = await check(context, on("python", "all-refused.yml"));
  expect(report.lanes[0]!.checks.filter(({ ran }) => ran)).toEqual([]);
  expect(exitCodeOf(report)).toBe(3);
});
