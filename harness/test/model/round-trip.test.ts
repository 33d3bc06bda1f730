import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { describeInterface, signatureText } from "../../src/model/file/print.js";
import { parseInterface } from "../../src/model/file/read.js";
import { interfaceText } from "../../src/model/file/write.js";
import { readInterfaceFile } from "../../src/subjects/interface-file.js";
import { weaveffiIdl } from "../../src/subjects/weaveffi/idl/write.js";
import { projectPath } from "../../src/support/project-files.js";
import { anyInterface } from "./arbitrary.js";

const extended = parseInterface(
  `format: 1
customs: [{ name: Id, repr: usize }]
records: [{ name: Rec0, fields: [{ name: x0, type: "[Id]", doc: "a\\nb" }] }]
enums: [{ name: Enum0, variants: [{ name: V0, value: -1 }, { name: V1, fields: [{ name: x0, type: u8 }] }] }]
errors: [{ name: Fault0, deprecated: old, codes: [{ name: Code0, code: 1, message: oh }] }]
interfaces: [{ name: Obj0, align: 32, methods: [{ name: fn1, params: [{ name: p0, type: f32, default: 0.1 }] }] }]
callbacks: [{ name: Listener0, methods: [{ name: m0, return: bool }] }]
functions:
  - name: fn0
    params: [{ name: p0, type: string }, { name: p1, type: "[i32]", borrowed: true }]
    return: Rec0
    throws: Fault0
    async: true
`,
  "extended",
);

describe("interfaceText", () => {
  test("reads back as an equal model, with its signatures in order", () => {
    const law = fc.property(anyInterface, (api) => {
      expect(parseInterface(interfaceText(api), "text")).toStrictEqual(api);
    });
    fc.assert(law, { seed: 1, numRuns: 200, endOnFailure: true });
  });

  test("is compact", async () => {
    const { api } = await readInterfaceFile(projectPath("harness/test/cases/underscore.yml"));
    expect(interfaceText(api)).toBe(
      'format: 1\nfunctions:\n  - name: ignore\n    params: [{ name: "_", type: string }]\n',
    );
  });
});

describe("weaveffiIdl", () => {
  test("means the same in JSON, in YAML 1.2 and in YAML 1.1", () => {
    const law = fc.property(anyInterface, (api) => {
      const json: unknown = JSON.parse(weaveffiIdl(api, { format: "json" }));
      expect(parse(weaveffiIdl(api))).toEqual(json);
      expect(parse(weaveffiIdl(api), { version: "1.1" })).toEqual(json);
    });
    fc.assert(law, { seed: 2, numRuns: 40, endOnFailure: true });
  });

  test("has none of the extensions", () => {
    const idl = weaveffiIdl(extended);
    expect(idl).toMatch(/^version: "0.13.0"\n/);
    expect(idl).toContain('type: "[u64]"');
    expect(idl).not.toMatch(/format|customs|usize|borrowed|default|align|deprecated|order/);
  });
});

describe("descriptions", () => {
  test("give a line to each signature and declaration", () => {
    expect(describeInterface(extended)).toEqual([
      "fn Obj0.fn1(self, p0: f32 = 0.1)",
      "async fn fn0(p0: string, p1: &[i32]) -> Rec0 throws Fault0",
      "custom Id = usize",
      "record Rec0 { x0: [Id] }",
      '  doc of x0: "a\\nb"',
      "enum Enum0 { V0 = -1, V1 { x0: u8 } = 0 }",
      'error Fault0 { Code0 = 1 "oh" }',
      '  deprecated: "old"',
      "object Obj0 align(32)",
      "callback Listener0 { fn m0() -> bool }",
    ]);
  });

  test("let no text break a line or reach the terminal as a control", () => {
    const law = fc.property(anyInterface, (api) => {
      const lines = [...describeInterface(api), ...api.signatures.map((each) => signatureText(api, each))];
      expect(lines.join("")).not.toMatch(/[\p{Cc}\u2028\u2029]/u);
    });
    fc.assert(law, { seed: 3, numRuns: 40, endOnFailure: true });
  });
});
