import { expect, test } from "vitest";
import type { Member } from "../../src/build/batch.js";
import { packageFault } from "../../src/checks/package/judge.js";
import { sampleOf } from "../../src/checks/package/sample.js";
import { npm } from "../../src/languages/javascript/packaging.js";
import type { Packaging } from "../../src/languages/packaging.js";
import { type Interface, type Signature, emptyInterface } from "../../src/model/interface.js";
import { packages } from "../../src/subjects/weaveffi/packages.js";
import { runCase, runPlanting } from "../engine/run-case.js";
import { check, plant, requireTools } from "../lanes/support.js";

const options = { languages: ["python"], checks: ["package"], shrink: false } as const;

function member(more: Partial<Signature> = {}): Member {
  const api = { ...emptyInterface, signatures: [{ name: "fn0", params: [], ...more }] };
  return { api, trial: { api, scenarios: [], input: "rust" } };
}

test("a large batch is cut down to members that have all its features", () => {
  const plain = Array.from({ length: 20 }, () => member());
  const special = [member({ async: true }), member({ returns: { kind: "string" } })];
  expect(sampleOf([...plain, ...special])).toEqual(special);
  expect(sampleOf(plain)).toHaveLength(1);
  expect(sampleOf(plain.slice(0, 3))).toHaveLength(3);
});

test.for([
  { blame: "subject", exitCode: 1, output: "npm ERR! code EJSONPARSE" },
  { blame: "harness", exitCode: 1, output: "npm ERR! code ENOTCACHED" },
  { blame: "harness", exitCode: 127, output: "sh: npm: not found" },
])("$output is the $blame's fault", ({ blame, exitCode, output }) => {
  const packaging = npm({ name: "probe", subpaths: [], environment: "" });
  expect(packageFault(packaging, "install", { exitCode, output, timedOut: false, seconds: 1 }).blame).toBe(blame);
});

test.for([
  ["Parcel", "Probe.ProbeLibrary.Check();"],
  ["ProbeLibrary", "Probe.ProbeNativeLibrary.Check();"],
])("beside a type %s, the package's user calls %s", ([name = "", statement]) => {
  const packaging = packages?.dotnet as (api: Interface) => Packaging;
  expect(packaging({ ...emptyInterface, records: [{ name, fields: [] }] }).files["Program.cs"]).toContain(statement);
});

test("a sound package passes, and a lane with none says why it was not checked", async (context) => {
  const { findings, lanes } = await check(context, { ...options, languages: ["c", "python"] });
  requireTools(context, { lanes }, "python");
  expect(findings).toEqual([]);
  expect(lanes.map(({ checks }) => checks)).toEqual([
    [{ check: "package", ran: false, reason: expect.stringContaining("no package") }],
    [{ check: "package", ran: true }],
  ]);
});

test("a module that is not packed is caught, and run.sh shows it until it is gone", async (context) => {
  const postGenerate = plant("pyproject.toml", String.raw`s/packages = \["probe"\]/packages = []/`);
  const report = await check(context, { ...options, postGenerate });
  requireTools(context, report, "python");
  expect(report.findings.map(({ reproduction }) => reproduction.symptom)).toEqual(["package does not import"]);
  const [broken, mended] = [await runCase(report), await runPlanting(report, "")];
  expect(broken).toMatchObject({ exitCode: 1, output: expect.stringContaining("No module named 'probe'") });
  expect(mended.exitCode).toBe(0);
});
