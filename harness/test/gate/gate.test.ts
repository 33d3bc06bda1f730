import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { gate, readReport } from "../../src/index.js";
import { registerSubject } from "../../src/subjects/resolve.js";
import { quote } from "../../src/support/shell.js";
import { bindcheck } from "../cli/in-process.js";
import { plant } from "../lanes/support.js";
import { put, scratch } from "../report/samples.js";
import { gated } from "./support.js";
import { type Edit, checkout, tinybind, unsignedI16 } from "./tinybind.js";

registerSubject(tinybind);
const [sound, faulty] = [await checkout(), await checkout(unsignedI16)];

function idl(...functions: string[]): string[] {
  return [
    put(
      join(scratch(), "api.yml"),
      `version: "0.13.0"\nfunctions:\n${functions.map((each) => `  - ${each}\n`).join("")}`,
    ),
  ];
}
const short = () => idl("{ name: short_one, return: i16 }", "{ name: long_one, return: i64 }");

describe("sorts findings", () => {
  test("introduced, against a git ref, with the diff in each format", async (context) => {
    const report = await gated(context, { base: "git:HEAD", head: faulty, idl: short() });
    expect(report).toMatchObject({ exitCode: 1, fixed: [], findings: [{ known: false, check: "value" }] });
    expect(report.findings[0]!.intermittent).toBeUndefined();
    expect(report.gate!.lanes).toMatchObject([
      { skipped: false, changes: [{ path: "probe.py", added: 1, removed: 1 }] },
    ]);
    for (const page of ["report.md", "report.html"])
      expect(readFileSync(join(report.out, page), "utf8")).toMatch(/^\+functions.*c_uint16/m);

    const accepted = await gated(context, {
      base: sound,
      head: faulty,
      idl: short(),
      known: join(report.out, "report.json"),
    });
    expect(accepted).toMatchObject({
      exitCode: 0,
      notes: [{ message: expect.stringContaining("the baseline accepts") }],
    });
  });

  test("fixed", async (context) => {
    const report = await gated(context, { base: faulty, head: sound, idl: short() });
    expect(report).toMatchObject({ exitCode: 0, findings: [], fixed: [{ check: "value" }] });
  });

  test("unchanged, among drawn signatures and names", async (context) => {
    const report = await gated(context, { base: faulty, head: faulty, signatures: 8, skip: false });
    expect(report).toMatchObject({ exitCode: 0, introduced: [], fixed: [] });
    expect(report.findings).toContainEqual(expect.objectContaining({ check: "value" }));
  });
});

describe("compares awkward names one by one", () => {
  const named = () =>
    idl("{ name: lambda, return: i32 }", "{ name: def, return: i32 }", "{ name: class, return: i32 }");
  const breaksLambda: Edit = [
    "src/main.rs",
    "    let mut types",
    '    if name == "lambda" { return Ok("lambda = 1".into()); }\n    let mut types',
  ];

  test("a name that head adds to base's finding", async (context) => {
    const both = await checkout(breaksLambda);
    const postGenerate = plant("probe.py", String.raw`s/^functions\["def"\]/def/m`);
    const report = await gated(context, { base: both, head: both, postGenerate, idl: named() });
    expect(report.introduced).toMatchObject([
      { check: "build", names: ["def"], interface: expect.stringContaining("def") },
    ]);
    expect(report.findings.filter(({ known }) => known)).toMatchObject([{ names: ["lambda"] }]);
  });

  test("a name that head refuses is a loss only if base handled it", async (context) => {
    const refuses: Edit = [
      "src/main.rs",
      "    let mut types",
      '    if name == "lambda" || name == "def" { return Err("a keyword".into()); }\n    let mut types',
    ];
    const report = await gated(context, {
      base: await checkout(breaksLambda),
      head: await checkout(refuses),
      idl: named(),
    });
    expect(report.introduced).toMatchObject([{ check: "generate", names: ["def"] }]);
    expect((await bindcheck(".", "replay", report.introduced[0]!.id, "--out", report.out)).exitCode).toBe(1);
  });
});

test("fails when head drops a function", async (context) => {
  const postGenerate = plant("probe.py", String.raw`s/^.*c_int16.*\n//m`);
  const report = await gated(context, { base: sound, head: sound, postGenerate, idl: short() });
  expect(report.causes).toMatchObject([{ known: false, title: expect.stringContaining("drops a declaration") }]);
});

test("gives the rate of a fault that does not repeat", async (context) => {
  // The bindings count the runs of their consumer in the lane's folder, and are wrong in two of three.
  const flaky = [
    'with open("build/runs", "a") as _runs:',
    '    if _runs.write("x") and _runs.tell() % 3:',
    "        functions = {name: lambda *_: 12345 for name in functions}",
  ];
  const postGenerate = `printf '%s\\n' ${flaky.map(quote).join(" ")} >> probe.py`;
  const report = await gated(context, {
    base: sound,
    head: sound,
    postGenerate,
    idl: idl("{ name: one, return: i32 }"),
    checks: ["value"],
    shrink: false,
  });
  expect(report.introduced).toMatchObject([{ intermittent: { failures: 8, tries: 12 } }]);
});

describe("skips a lane", () => {
  test("whose output and library are identical, in two folders", async (context) => {
    const report = await gated(context, { base: "git:HEAD", head: sound, signatures: 8 });
    expect(report).toMatchObject({ exitCode: 0, lanes: [{ signatures: 0 }], gate: { lanes: [{ skipped: true }] } });
  });

  test("not when only the library differs, by a file that a linked crate includes", async (context) => {
    const report = await gated(context, {
      base: sound,
      head: await checkout(["included.txt", "one", "two"]),
      idl: short(),
    });
    expect(report).toMatchObject({ lanes: [{ signatures: 2 }], gate: { lanes: [{ skipped: false, changes: [] }] } });
  });

  test("not when only the output for drawn signatures differs", async (context) => {
    const postGenerate = plant("probe.py", String.raw`s/^functions\["fn\d+"\].*/$& # drawn/m`);
    const report = await gated(context, {
      base: sound,
      head: sound,
      postGenerate,
      signatures: 8,
      checks: ["generate"],
    });
    expect(report.gate!.lanes).toMatchObject([{ skipped: false, changes: [] }]);
  });
});

test("a base that does not build is no pass, and head is not blamed", async () => {
  const base = await checkout(["src/main.rs", "fn main", "fn fn main"]);
  const out = join(scratch(), "out");
  const result = await bindcheck(".", "gate", "--base", base, "--head", faulty, "--idl", ...short(), "--out", out);
  expect(result).toEqual({ exitCode: 3, output: expect.stringContaining("on base: ") });
  expect(readReport(out).findings.filter(({ known }) => !known)).toEqual([]);
});

test.each([
  ["git:nowhere", sound, 'no commit "nowhere"'],
  ["git:--help", sound, 'no commit "--help"'],
  ["git:HEAD", "weaveffi", "Give head as weaveffi=PATH"],
  ["uniffi", "weaveffi", "of one generator"],
])("refuses the base %s", async (base, head, cause) => {
  await expect(gate({ base, head, out: scratch() })).rejects.toThrow(cause);
});
