import { expect, test } from "vitest";
import type { Interface } from "../../src/model/interface.js";
import { type Option, optionTables } from "../../src/model/options.js";
import { placesOf } from "../../src/model/place.js";
import { asKnown } from "../../src/model/results/known.js";
import type { Injected } from "../fake/injected.js";
import { fakeRun, interfaceFile } from "../fake/run.js";

const flags = [..."abcdefgh"].map((key): Option => ({ key, languages: ["python"], values: [true] }));
const keys: Option[] = [
  ...flags,
  { key: "package", languages: ["python"], values: ["shop"], accepts: /^\w+$/, movesFiles: true },
];
const all = `options: { ${flags.map(({ key }) => `${key}: true`).join(", ")} }`;
const functions = "[{ name: add, params: [{ name: a, type: u8 }, { name: b, type: string }] }]";
const optionsIn = ({ detail }: { detail: string }) => detail.match(/^option .*/gm) ?? [];

function under(...needed: string[]): Injected[] {
  const strikes = (api: Interface) =>
    needed.every((key) => api.options?.[key]) && placesOf(api).some(({ type }) => type.kind === "string");
  return [{ name: "configured", stage: "compile", strikes }];
}

test("a drawn configuration adds calls and no signatures, and only in the lanes that it changes", async () => {
  const options = { languages: ["c", "python"] } as const;
  const [plain, configured] = [await fakeRun([], options), await fakeRun([], { ...options, keys })];
  expect(configured.findings).toEqual([]);
  expect(configured.lanes[0]).toEqual(plain.lanes[0]);
  const { signatures, calls, coverage } = configured.lanes[1]!;
  expect(signatures).toBe(plain.lanes[1]!.signatures);
  expect(calls).toBeGreaterThan(plain.lanes[1]!.calls);
  const tried = coverage.options!.map(({ option }) => option.split(" ")[0]);
  const untried = coverage.missing.flatMap(({ what }) => /^option (.*)/.exec(what)?.[1] ?? []);
  expect([...tried, ...untried].sort()).toEqual(keys.map(({ key }) => key).sort());
  expect(coverage.options![0]!.signatures).toBe(30);
});

test("drawing finds a fault that needs an option, and a baseline knows it again", async () => {
  const { lanes } = await fakeRun([], { keys });
  const [line] = lanes[0]!.coverage.options!.map(({ option }) => option);
  const faults = under(line!.split(" ")[0]!);
  const { findings, causes, errors } = await fakeRun(faults, { keys });
  expect(errors).toEqual([]);
  // The fault strikes a string in either direction, and each direction has a finding.
  expect(causes).toHaveLength(1);
  expect(findings.map(optionsIn)).toEqual([[`option ${line}`], [`option ${line}`]]);
  const again = await fakeRun(faults, { keys, known: findings.map(asKnown) });
  expect(again.findings.map(({ known }) => known)).toEqual([true, true]);
});

test.for([[[]], [["c"]], [["b", "g"]]])("a failure that needs the options %j is shrunk to those", async ([needed]) => {
  const { findings } = await fakeRun(under(...needed!), { keys, idl: interfaceFile(functions, all) });
  expect(findings.map(optionsIn)).toEqual([needed!.map((key) => `option ${key} = true`)]);
});

test("with --post-generate no file is moved", async () => {
  const moving = keys.map((key) => ({ ...key, movesFiles: true as const }));
  const { lanes } = await fakeRun([], { keys: moving, postGenerate: "true" });
  expect(lanes[0]!.coverage.options).toBeUndefined();
  expect(lanes[0]!.coverage.missing).toContainEqual({ what: "option package", reason: "It kept its default." });
});

test.for(["colour: red", 'package: "a; rm b"', "a: 1"])("the option %s is reported as not tried", async (setting) => {
  const { lanes } = await fakeRun([], { keys, idl: interfaceFile(functions, `options: { ${setting} }`) });
  expect(lanes[0]).toMatchObject({
    signatures: 1,
    leftOut: [{ declarations: ["add"], reason: expect.stringContaining(`the option ${setting.split(":")[0]} = `) }],
  });
});

test("settings go over a subject's own tables, which stay as they were", () => {
  const base = { enum: { prefix: true } };
  expect(optionTables({ "enum.class": false, "fn.args": "vertical" }, base)).toEqual({
    enum: { prefix: true, class: false },
    fn: { args: "vertical" },
  });
  expect(base).toEqual({ enum: { prefix: true } });
});
