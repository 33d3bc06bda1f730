import { expect, test } from "vitest";
import { findLeaks } from "../../src/checks/ownership/leaks.js";
import { objectMisuse } from "../../src/checks/ownership/misuse.js";
import { judgeValues } from "../../src/checks/value/judge.js";
import { drawTrials } from "../../src/draw/trials.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Scenario } from "../../src/model/scenario.js";
import { type Value, floatValue } from "../../src/model/value.js";
import { type ScriptSection, Script } from "../../src/protocol/script.js";
import { textToken } from "../../src/protocol/tokens.js";
import { Traces } from "../../src/protocol/traces.js";
import { capabilities } from "../../src/subjects/weaveffi/capabilities.js";

/** The traces of a faultless run, with each line put through `spoil`. */
function tracesOf({ expectations }: ScriptSection, spoil = (text: string) => text) {
  const side = (direction: string) =>
    expectations
      .filter((each) => each.direction === direction)
      .map(({ step, text }) => `${step} ${spoil(text.replace(/^panic/, "fail"))}\n`);
  const dropped = expectations.filter(({ kind }) => kind === "cancelled").map(({ step }) => `${step} dropped\n`);
  return new Traces(side("from-rust").join(""), [...side("to-rust"), ...dropped].join(""));
}

const judge = (section: ScriptSection, traces: Traces) =>
  judgeValues(section, { traces, language: "Test", errorMessages: true });

const returning = (value: Value): Scenario => ({
  steps: [{ kind: "call", call: { signature: 0, args: [], invocations: [], reply: { kind: "return", value } } }],
  ending: "release",
});

const withResult = (type: string, more = "") =>
  parseInterface(`format: 1\n${more}\nfunctions: [{ name: f, return: "${type}" }]`, "test");

function symptoms(type: string, value: Value, seen: string) {
  const section = new Script(true).add(withResult(type), returning(value));
  return judge(
    section,
    tracesOf(section, (text) => (text.startsWith("ok") ? seen : text)),
  ).map(({ symptom }) => symptom);
}

const string = (value: string): Value => ({ kind: "string", value });
const integer = (value: bigint): Value => ({ kind: "integer", value });

test("is silent on faultless traces of drawn work, and never when a line is missing", () => {
  for (const { api, scenarios } of drawTrials({ capabilities, seed: 3, first: 0, count: 200, values: 4 })) {
    for (const scenario of scenarios) {
      const section = new Script(true).add(api, scenario);
      expect(judge(section, tracesOf(section))).toEqual([]);
      const short = { ...section, expectations: section.expectations.slice(1) };
      expect(judge(section, tracesOf(short))).toHaveLength(1);
    }
  }
});

test.for([
  ["string", string("\ufeffx"), `ok ${textToken("x")}`, "from-rust string loses a leading U+FEFF"],
  ["string", string("a\0b"), `ok ${textToken("a")}`, "from-rust string is cut at U+0000"],
  ["string", string("é"), "ok xe9", "from-rust string arrives as something else"],
  ["f64", floatValue("f64", -0), "ok 0000000000000000", "from-rust float loses the sign of zero"],
  ["f32", { kind: "float", width: "f32", bits: 0x7fc00001n }, "ok 7fc00000", "from-rust float is another NaN"],
  ["u8", integer(255n), "ok -1", "from-rust integer changes"],
  ["string?", { kind: "some", value: string("") }, "ok 0", "from-rust optional becomes absent"],
  ["[i32]", { kind: "list", items: [integer(1n)] }, "ok 0", "from-rust list changes its length"],
  ["i32", integer(1n), `fail ${textToken("no 42")}`, "from-rust result arrives as a failure: no _"],
] as [string, Value, string, string][])("%s: %$", ([type, value, seen, symptom]) => {
  expect(symptoms(type, value, seen)).toEqual([symptom]);
});

test("an error that arrives as a failure has one symptom, whatever its message", () => {
  const symptomWith = (message: string) => {
    const text = `format: 1
errors: [{ name: Fault0, codes: [{ name: Code0, code: 1, message: ${message} }] }]
functions: [{ name: f, throws: Fault0 }]`;
    const call = { signature: 0, args: [], invocations: [], reply: { kind: "error", index: 0, fields: [] } } as const;
    const section = new Script(true).add(parseInterface(text, "test"), {
      steps: [{ kind: "call", call }],
      ending: "release",
    });
    const spoil = (line: string) => (line.startsWith("err") ? `fail ${textToken(`Error: ${message}`)}` : line);
    return judge(section, tracesOf(section, spoil)).map(({ symptom }) => symptom);
  };
  for (const message of ["failed", "no such key"])
    expect(symptomWith(message)).toEqual(["from-rust error arrives as a failure: Error: failed"]);
});

test("a list that arrives without its object leaves unknown what the consumer holds, and a wrong object does not", () => {
  const api = withResult("[Obj0]", "interfaces: [{ name: Obj0 }]");
  const section = new Script(true).add(api, returning({ kind: "list", items: [{ kind: "object", serial: 1 }] }));
  const loses = (seen: string) =>
    judge(
      section,
      tracesOf(section, (text) => (text.startsWith("ok") ? seen : text)),
    ).map(({ losesObjects }) => losesObjects);
  expect(loses("ok 0")).toEqual([true]);
  expect(loses("ok 1 2")).toEqual([false]);
});

test("a map may come in any order, and with nothing else changed", () => {
  const map: Value = { kind: "map", entries: [1n, 2n].map((key) => [integer(key), integer(key * 10n)]) };
  expect(symptoms("{i32:i32}", map, "ok 2 2 20 1 10")).toEqual([]);
  expect(symptoms("{i32:i32}", map, "ok 2 2 10 1 20")).toEqual(["from-rust integer changes"]);
  expect(symptoms("{i32:i32}", map, "ok 2 1 10 1 10")).toEqual(["from-rust map changes its keys"]);
});

test("a trace line that does not fit its type tells of garbage", () => {
  for (const line of ["ok 1 2", "ok", "ok x00"])
    expect(symptoms("i32", integer(1n), line)).toEqual(["from-rust garbage"]);
  expect(symptoms("[i32]", { kind: "list", items: [] }, "ok 18446744073709551615 1")).toEqual(["from-rust garbage"]);
});

test("an object must outlive the consumer's reference, and die once", () => {
  const section = new Script(true).add(
    withResult("Box", "interfaces: [{ name: Box }]"),
    returning({ kind: "object", serial: 1 }),
  );
  const misuse = (library: string) => objectMisuse(new Traces("", library), [section]).map(({ symptom }) => symptom);
  expect(misuse("1 step\n1 new 1\n2 step\n2 drop 1\n")).toEqual([]);
  expect(misuse("1 step\n1 new 1\n1 drop 1\n2 step\n")).toEqual(["dropped early"]);
  expect(misuse("1 step\n1 new 1\n2 step\n2 drop 1\n2 drop 1\n")).toEqual(["dropped twice"]);
});

test.for([
  { growth: "a block for every call", blocks: (calls: number) => calls, leaks: ["leak of blocks"] },
  { growth: "a cache that fills", blocks: (calls: number) => Math.min(calls, 64), leaks: [] },
  { growth: "one lazy initialisation", blocks: (calls: number) => Math.min(calls, 1) * 500, leaks: [] },
  {
    growth: "a death at the second call",
    blocks: (calls: number) => (calls < 2 ? 1 : NaN),
    leaks: ["dies when repeated"],
  },
])("$growth", async ({ blocks, leaks }) => {
  const run = async (script: Script) => {
    let calls = 0;
    const text = script.files()["library.script"]!;
    const lines = text.split("\n").map((line) => {
      const [step, operation] = line.split(" ");
      if (operation === "call") calls++;
      return operation === "mark" && !Number.isNaN(blocks(calls)) ? `${step} ledger ${blocks(calls)} 0 -\n` : "";
    });
    return new Traces("", lines.join(""));
  };
  const exercise = { member: 0, index: 0, api: withResult("i32"), scenario: returning(integer(1n)) };
  expect((await findLeaks([[exercise]], run)).map(({ symptom }) => symptom)).toEqual(leaks);
});

test("leaks of huge values are all found, with scripts that stay short", async () => {
  const lengths: number[] = [];
  const run = async (script: Script) => {
    const text = script.files()["library.script"]!;
    lengths.push(text.length);
    let calls = 0;
    const lines = text.split("\n").map((line) => {
      const [step, operation] = line.split(" ", 2);
      if (operation === "call") calls++;
      return operation === "mark" ? `${step} ledger ${calls} 0 -\n` : "";
    });
    return new Traces("", lines.join(""));
  };
  const scenario = returning({ kind: "string", value: "a".repeat(65_536) });
  const suspects = [0, 1, 2, 3].map((member) => [{ member, index: 0, api: withResult("string"), scenario }]);
  expect((await findLeaks(suspects, run)).map(({ member }) => member)).toEqual([0, 1, 2, 3]);
  expect(Math.max(...lengths)).toBeLessThan(12_000_000);
});

test("a callback that the bindings fail is not taken for a call of the next method", () => {
  const text = `format: 1
callbacks: [{ name: Ear, methods: [{ name: first }, { name: second }] }]
functions: [{ name: f, params: [{ name: ear, type: Ear }] }]`;
  const reply = { kind: "return" } as const;
  const invocations = [0, 1].map((method) => ({ callback: 1, method, args: [], reply }));
  const call = { signature: 0, args: [{ kind: "callback", serial: 1 } as const], invocations, reply };
  const section = new Script(true).add(parseInterface(text, "test"), {
    steps: [{ kind: "call", call }],
    ending: "release",
  });
  const { step } = section.expectations.find(({ inCallback }) => inCallback)!;
  const traces = tracesOf(section);
  const titles = () => judge(section, traces).map(({ title }) => title);
  traces.consumer.set(step, ["got 0 1"]);
  expect(titles()).toEqual(["another method or object is called"]);
  traces.library.set(step, [`fail ${textToken("not UTF-8")}`]);
  expect(titles()).toEqual(["a callback's result arrives as a failure"]);
});

test("an iterator of u8 is bytes to the library and a list to the consumer", () => {
  const script = new Script(true);
  const section = script.add(withResult("iter<u8>"), returning({ kind: "list", items: [integer(231n)] }));
  expect(script.files()["library.script"]).toContain("ok xe7\n");
  expect(section.expectations.at(-1)!.text).toBe("ok 1 231");
});

test("a call that fails before it reaches Rust is not taken for the failure that Rust was to give", () => {
  const api = parseInterface("format: 1\nfunctions: [{ name: f, throws: any }]", "test");
  const call = { signature: 0, args: [], invocations: [], reply: { kind: "fail", message: "a" } } as const;
  const section = new Script(true).add(api, { steps: [{ kind: "call", call }], ending: "release" });
  const traces = new Traces(`${section.first} fail ${textToken("out of range")}\n`, "");
  expect(judge(section, traces).map(({ title }) => title)).toEqual(["a call fails before it reaches Rust"]);
});
