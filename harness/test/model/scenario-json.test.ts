import fc from "fast-check";
import { expect, test } from "vitest";
import { scenariosFromJson, scenariosToJson } from "../../src/model/scenario-json.js";
import type { Call, Scenario } from "../../src/model/scenario.js";
import type { Value } from "../../src/model/value.js";
import { UsageError } from "../../src/support/errors.js";
import { text } from "./arbitrary.js";

const withRuns = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> =>
  fc
    .array(fc.tuple(item, fc.constantFrom(1, 15, 16)), { maxLength: 3 })
    .map((runs) => runs.flatMap(([each, times]) => Array<T>(times).fill(each)));

const anyValue: fc.Memo<Value> = fc.memo((depth) => {
  const leaves: fc.Arbitrary<Value>[] = [
    fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n).map((value) => ({ kind: "integer", value })),
    fc.bigInt(0n, 2n ** 32n - 1n).map((bits) => ({ kind: "float", width: "f32", bits })),
    fc.bigInt(0n, 2n ** 64n - 1n).map((bits) => ({ kind: "float", width: "f64", bits })),
    fc.boolean().map((value) => ({ kind: "bool", value })),
    withRuns(fc.oneof(text, fc.constant("😀"))).map((parts) => ({ kind: "string", value: parts.join("") })),
    withRuns(fc.nat(255)).map((bytes) => ({ kind: "bytes", value: Uint8Array.from(bytes) })),
    fc.constantFrom<Value[]>({ kind: "none" }, { kind: "object", serial: 1 }, { kind: "callback", serial: 999 }),
  ];
  if (depth <= 1) return fc.oneof(...leaves);
  const inner = anyValue();
  return fc.oneof(
    ...leaves,
    inner.map((value): Value => ({ kind: "some", value })),
    withRuns(inner).map((items): Value => ({ kind: "list", items })),
    fc.array(fc.tuple(inner, inner), { maxLength: 2 }).map((entries): Value => ({ kind: "map", entries })),
    fc.array(inner, { maxLength: 2 }).map((fields): Value => ({ kind: "record", fields })),
    fc.array(inner, { maxLength: 2 }).map((fields): Value => ({ kind: "variant", index: 1, fields })),
  );
});

const returning = (value: Value): Call => ({
  signature: 0,
  args: [],
  invocations: [],
  reply: { kind: "return", value },
});
const stored = (scenarios: Scenario[]): unknown[] =>
  JSON.parse(JSON.stringify(scenariosToJson(scenarios))) as unknown[];

test("every step, reply and value survives JSON", () => {
  const law = fc.property(anyValue(3), text, (value, message) => {
    const call: Call = {
      signature: 2,
      args: [value],
      invocations: [
        { callback: 1, method: 0, args: [value], reply: { kind: "fail", message }, otherThread: true },
        { callback: 1, method: 1, args: [], reply: { kind: "return" }, reenter: returning(value) },
      ],
      reply: { kind: "error", index: 0, fields: [value] },
      take: 0,
    };
    const flight: Call[] = [{ ...returning(value), pace: "thread", reply: { kind: "panic", message } }];
    const scenarios: Scenario[] = [
      {
        steps: [
          { kind: "call", call },
          { kind: "flight", calls: flight },
        ],
        ending: "release",
      },
      {
        steps: [...(["clone", "release", "forget"] as const).map((kind) => ({ kind, serial: 3 })), { kind: "collect" }],
        ending: "forget",
      },
    ];
    expect(scenariosFromJson(stored(scenarios))).toEqual(scenarios);
  });
  fc.assert(law, { seed: 1, numRuns: 150 });
});

test.each<Value>([
  { kind: "string", value: `a${"😀".repeat(65_535)}z` },
  { kind: "bytes", value: new Uint8Array(65_536).fill(7, 1) },
  { kind: "list", items: Array.from({ length: 65_535 }, () => ({ kind: "integer", value: 1n })) },
])("a long uniform $kind stays short", (value) => {
  const json = stored([{ steps: [{ kind: "call", call: returning(value) }], ending: "release" }]);
  expect(JSON.stringify(json).length).toBeLessThan(220);
  expect(stored(scenariosFromJson(json))).toEqual(json);
});

test.each(
  [
    5,
    { int: "1.5" },
    { f32: "0x1" },
    { bytes: "abc" },
    { object: 0 },
    { text: [{ repeat: "a", times: 1e12 }] },
    [{ repeat: null, times: 1e12 }],
  ].map((value) => [value]),
)("the malformed value %j is a usage error that says where", (value) => {
  const json = [
    { steps: [{ kind: "call", call: { signature: 0, args: [value], reply: { kind: "return" } } }], ending: "release" },
  ];
  expect(() => scenariosFromJson(json)).toThrow(UsageError);
  expect(() => scenariosFromJson(json)).toThrow("at scenarios[0].steps[0].call.args[0]");
});
