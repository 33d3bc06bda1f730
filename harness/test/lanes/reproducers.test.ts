import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Fault } from "../../src/model/fault.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Call, Reply } from "../../src/model/scenario.js";
import { type Value, floatValue } from "../../src/model/value.js";
import { loadCatalogue } from "../../src/report/known.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { textFiles } from "../../src/support/read-files.js";
import { openTestbed } from "../build/testbed.js";
import { runCase } from "../engine/run-case.js";
import { caseFile, check, shareExecutor } from "./support.js";

const executor = await shareExecutor();

const api = parseInterface(
  `format: 1
records:
  - name: Rec0
    fields:
      - { name: f0, type: f32 }
      - { name: f1, type: "{string:[string]}" }
      - { name: f2, type: "i64?" }
      - { name: f3, type: bytes }
      - { name: f4, type: Enum0 }
      - { name: f5, type: Enum1 }
      - { name: f6, type: f64 }
enums:
  - { name: Enum0, variants: [{ name: Var0 }, { name: Var1, fields: [{ name: f0, type: u16 }] }] }
  - { name: Enum1, variants: [{ name: Var0 }, { name: Var1 }] }
errors: [{ name: Fault0, codes: [{ name: Code0, code: 1, message: failed }] }]
interfaces: [{ name: Obj0 }]
callbacks:
  - { name: Cb0, methods: [{ name: m0, params: [{ name: p0, type: string }, { name: p1, type: u32 }], return: i8 }] }
functions:
  - { name: fn0, params: [{ name: p0, type: Rec0 }, { name: p1, type: Obj0 }, { name: p2, type: Cb0 }], return: Rec0, throws: Fault0 }
`,
  "the test's interface",
);

const integer = (value: bigint): Value => ({ kind: "integer", value });
const text: Value = { kind: "string", value: 'a"$\u00e9\u{1f600}' };
const record: Value = {
  kind: "record",
  fields: [
    floatValue("f32", 0.1),
    { kind: "map", entries: [[text, { kind: "list", items: [text] }]] },
    { kind: "some", value: integer(-(2n ** 63n)) },
    { kind: "bytes", value: Uint8Array.of(0, 255) },
    { kind: "variant", index: 1, fields: [integer(65535n)] },
    { kind: "variant", index: 1, fields: [] },
    floatValue("f64", -Infinity),
  ],
};
const call = (reply: Reply): Call => ({
  signature: 0,
  args: [record, { kind: "object", serial: 1 }, { kind: "callback", serial: 1 }],
  invocations: [
    { callback: 1, method: 0, args: [text, integer(4294967295n)], reply: { kind: "return", value: integer(-128n) } },
  ],
  reply,
});
const replies = { result: { kind: "return", value: record }, error: { kind: "error", index: 0, fields: [] } } as const;
const fault: Fault = { blame: "subject", check: "value", stage: "inspect", symptom: "", title: "", detail: "" };

const lanes = [
  ...(["python", "ruby", "node", "dart", "go", "cpp", "dotnet", "kotlin", "swift"] as const).map(
    (language) => ["weaveffi", language] as const,
  ),
  ["boltffi", "java"] as const,
];

test.for(lanes.flatMap((lane) => (["result", "error"] as const).map((reply) => [...lane, reply] as const)))(
  "%s, %s: the reproducer of a sound %s builds, passes, and is not offered",
  async ([subject, language, reply], context) => {
    const testbed = await openTestbed(context, executor, resolveSubject(subject), language);
    const scenarios = [{ steps: [{ kind: "call", call: call(replies[reply]) }], ending: "release" }] as const;
    const tried = await testbed.tryRepro({ trial: { api, scenarios, input: "rust" }, fault, writtenOut: true });
    expect(tried).toEqual({ whyNone: "a plain one was tried, and passed" });
  },
);

const plainApi = parseInterface(
  `format: 1
records:
  - name: Rec0
    fields:
      - { name: f0, type: f32 }
      - { name: f1, type: "[i16; 2]" }
      - { name: f2, type: "i64?" }
      - { name: f3, type: bytes }
      - { name: f4, type: Enum0 }
      - { name: f5, type: "[u32]" }
      - { name: f6, type: "u8?" }
enums: [{ name: Enum0, variants: [{ name: Var0 }, { name: Var1 }] }]
functions:
  - name: fn0
    params: [{ name: p0, type: Rec0 }, { name: p1, type: string }, { name: p2, type: i8, default: -3, constant: true }]
    return: Rec0
`,
  "the test's interface",
);
const plainRecord: Value = {
  kind: "record",
  fields: [
    floatValue("f32", -Infinity),
    { kind: "list", items: [integer(-2n), integer(3n)] },
    { kind: "some", value: integer(-(2n ** 63n)) },
    { kind: "bytes", value: Uint8Array.of(0, 255) },
    { kind: "variant", index: 1, fields: [] },
    { kind: "list", items: [integer(4294967295n)] },
    { kind: "some", value: integer(7n) },
  ],
};

test.for([
  ["cbindgen", "c"],
  ["interoptopus", "c"],
  ["interoptopus", "dotnet"],
  ["interoptopus", "python"],
] as const)(
  "%s, %s: the reproducer of a sound call through a plain C ABI passes",
  async ([subject, language], context) => {
    const testbed = await openTestbed(context, executor, resolveSubject(subject), language);
    const args = [plainRecord, { kind: "string", value: 'a"%' } as const, integer(-3n)];
    const sound: Call = { signature: 0, args, invocations: [], reply: { kind: "return", value: plainRecord } };
    const scenarios = [{ steps: [{ kind: "call", call: sound }], ending: "release" }] as const;
    const tried = await testbed.tryRepro({
      trial: { api: plainApi, scenarios, input: "rust" },
      fault,
      writtenOut: true,
    });
    expect(tried).toEqual({ whyNone: "a plain one was tried, and passed" });
  },
);

test("a reproducer is short and plain, stands on its page, and is what run.sh --repro runs", async (context) => {
  const options = {
    languages: ["node"],
    idl: [caseFile("leading-bom.yml")],
    checks: ["value"],
    repros: "all",
  } as const;
  const report = await check(context, { ...options, hooks: { executor } });
  const folder = join(report.out, report.findings[0]!.case);
  const files = await textFiles(join(folder, "repro"));
  const page = readFileSync(join(folder, "README.md"), "utf8");
  expect([...files.keys()]).toEqual(["consumer/main.mjs", "crate/Cargo.toml", "crate/src/lib.rs"]);
  expect([...files.values()].join("")).not.toMatch(/bindcheck/i);
  expect([...files.values()].join("").split("\n").length).toBeLessThan(60);
  for (const source of files.values()) expect(page).toContain(source);
  expect(page).toMatch(/## Versions\n\n```text\nweaveffi 0\.26\.0\nnode v.*\nrustc /);
  expect(page).not.toMatch(/\s\/(tmp|root|home)\//);
  const output = String.raw`the result: expected '\u{feff}', got ''`;
  expect(page).toContain(output);
  expect(await runCase(report, "--repro", "node")).toMatchObject({
    exitCode: 1,
    output: expect.stringContaining(output),
  });
});

test("a use after free is named so, fails its cell of the audit, and shows without the ledger", async (context) => {
  const options = { languages: ["python"], idl: [caseFile("freed-in-callback.yml")], hooks: { executor } };
  const report = await check(context, { ...options, checks: ["value", "ownership", "safety"], repros: "new" });
  expect(report.causes![0]).toMatchObject({ severity: "memory", title: expect.stringMatching(/^use after free/) });
  expect(report.lanes[0]!.audit!.cells.find(({ pattern }) => pattern === "callback")!.verdict).toBe("fault");
  const finding = report.findings.find(({ title }) => title.startsWith("use after free"))!;
  expect([...(await textFiles(join(report.out, finding.case, "repro"))).keys()]).toContain("consumer/main.py");

  const known = await check(context, { ...options, checks: ["value"], known: loadCatalogue() });
  expect(readFileSync(join(known.out, known.findings[0]!.case, "README.md"), "utf8")).toContain("## A mend");
  expect([(await runCase(known)).exitCode, (await runCase(known, "--mend")).exitCode]).toEqual([1, 0]);
});
