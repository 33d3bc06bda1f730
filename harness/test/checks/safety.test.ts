import { expect, test } from "vitest";
import { harmOf, leakedBlocks } from "../../src/checks/safety/deaths.js";
import { judgeMisdeed, wasCommitted } from "../../src/checks/safety/judge.js";
import { misdeedsOf } from "../../src/checks/safety/misdeeds.js";
import { usesOf } from "../../src/checks/safety/uses.js";
import type { Auditing } from "../../src/languages/auditing.js";
import type { MisuseKind } from "../../src/model/audit-patterns.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Call, Scenario } from "../../src/model/scenario.js";
import type { Value } from "../../src/model/value.js";
import { Script } from "../../src/protocol/script.js";
import { Traces } from "../../src/protocol/traces.js";
import { HarnessError, present } from "../../src/support/errors.js";

const api = parseInterface(
  `format: 1
callbacks: [{ name: Visitor, methods: [{ name: visit, return: bool }] }]
interfaces: [{ name: Tree, methods: [{ name: walk, params: [{ name: visitor, type: Visitor }] }] }]
functions:
  - { name: fell, params: [{ name: trees, type: "[Tree]" }] }
  - { name: paint, params: [{ name: coats, type: "[u8?]" }, { name: total, type: i64 }, { name: label, type: string }] }
`,
  "a test",
);
const auditing: Auditing = { instrument: { watchers: [], settings: "" }, misuse: [] };
const tree: Value = { kind: "object", serial: 7 };
const one: Value = { kind: "integer", value: 1n };

function scenario(name: string, args: Value[], invocations: Call["invocations"] = []): Scenario {
  const signature = api.signatures.findIndex((each) => each.name === name);
  const call: Call = { signature, args, invocations, reply: { kind: "return" } };
  return { steps: [{ kind: "call", call }], ending: "forget" };
}

const fell = scenario("fell", [{ kind: "list", items: [tree] }]);
const coats: Value = { kind: "list", items: [{ kind: "none" }, { kind: "some", value: one }] };
const paint = scenario("paint", [coats, one, { kind: "string", value: "a" }]);
const walk = scenario(
  "walk",
  [tree, { kind: "callback", serial: 1 }],
  [{ callback: 1, method: 0, args: [], reply: { kind: "return", value: { kind: "bool", value: true } } }],
);

function scripted(kind: MisuseKind, drawn: Scenario, own = auditing) {
  return misdeedsOf(kind, api, drawn, own).map((misdeed) => {
    const script = new Script(false);
    const section = script.add(api, misdeed.scenario, misdeed.rewrite);
    const lines = present(script.files()["consumer.script"], "a script").split("\n").slice(0, -3);
    const judge = (library: string) => judgeMisdeed(misdeed, section, new Traces("", library))?.symptom;
    return { misdeed, section, lines, judge };
  });
}

test("use after close is an error or nothing, and never a freed object or a stand-in", () => {
  const { lines, judge } = present(scripted("use after close", fell)[0], "a misdeed");
  expect(lines).toEqual(["1 call fell 1 7", "2 close 7", "3 call fell 1 7"]);
  expect(judge("1 args 1 7\n")).toBeUndefined();
  expect(judge("1 args 1 7\n3 args 1 3722304989\n")).toBe("freed object");
  expect(judge("1 args 1 7\n3 args 0\n")).toBe("another value");
  expect(judge("1 args 0\n3 args 0\n")).toBeUndefined();
});

test("an object that a callback closes may be dropped after the call, but not during it", () => {
  const { misdeed, section, lines, judge } = present(scripted("closing from a callback", walk)[0], "a misdeed");
  expect(lines.slice(0, 4)).toEqual(["1 nested-close 7", "2 nested-collect", "3 nested-close 0", "4 reply ok 1"]);
  expect(judge("5 new 7\n1 drop 7\n")).toBe("dropped during a call");
  expect(judge("5 new 7\n3 drop 7\n")).toBeUndefined();
  expect(wasCommitted(misdeed, section, new Traces("4 got 0 0\n5 ok\n", ""))).toBe(true);
  expect(wasCommitted(misdeed, section, new Traces("5 ok\n4 got 0 0\n", ""))).toBe(false);
});

test("each argument is spoiled alone, at both ends of its range", () => {
  const calls = (kind: MisuseKind, own = auditing) => scripted(kind, paint, own).map(({ lines }) => lines[0]);
  expect(calls("integer out of range")).toEqual([
    "1 call paint 2 0 1 256 1 x61",
    "1 call paint 2 0 1 -1 1 x61",
    "1 call paint 2 0 1 1 9223372036854775808 x61",
    "1 call paint 2 0 1 1 -9223372036854775809 x61",
  ]);
  expect(calls("integer out of range", { ...auditing, machineIntegers: true })).toHaveLength(2);
  expect(calls("ill-formed string")).toEqual(["1 call paint 2 0 1 1 1 xeda080"]);
  expect(calls("enum out of range")).toEqual([]);
});

test("a lone surrogate may be replaced, and must not reach Rust", () => {
  const { judge } = present(scripted("ill-formed string", paint)[0], "a misdeed");
  expect(judge("1 args 2 0 1 1 1 xefbfbd\n")).toBeUndefined();
  expect(judge("1 args 2 0 1 1 1 xeda080\n")).toBe("not UTF-8");
});

test("patterns are counted by value", () => {
  expect(usesOf(api, fell)).toEqual(["passed container", "passed object", "list of objects"]);
  expect(usesOf(api, scenario("fell", [{ kind: "list", items: [] }]))).toEqual(["passed container"]);
});

test("a watcher's report names the symptom, and its own failure is no finding", () => {
  const ended = (output: string, exitCode = 1) => ({ output, exitCode, timedOut: false, seconds: 0 });
  const symptomOf = (output: string) => harmOf(ended(output), "in a call").symptom;
  expect(symptomOf("==7==ERROR: AddressSanitizer: attempting double-free on 0x50")).toBe(
    "AddressSanitizer: double-free",
  );
  expect(symptomOf("==7==ERROR: AddressSanitizer: SEGV on unknown address")).toBe("crashes in a call");
  expect(symptomOf("==7== Invalid read of size 8")).toBe("Valgrind: Invalid read");
  expect(leakedBlocks(ended("SUMMARY: AddressSanitizer: 48 byte(s) leaked in 12 allocation(s)."))).toBe(12);
  expect(() => symptomOf("==7==LeakSanitizer has encountered a fatal error.")).toThrow(HarnessError);
  expect(() => harmOf(ended("valgrind: not found", 127), "in a call")).toThrow(HarnessError);
});
