import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { judgeValues } from "../../src/checks/value/judge.js";
import { scalarList } from "../../src/draw/values/long.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Value } from "../../src/model/value.js";
import { readTraces, writeScripts } from "../../src/protocol/run-files.js";
import { Script } from "../../src/protocol/script.js";
import { encodeAll } from "../../src/protocol/tokens.js";
import { scratch } from "../report/samples.js";

const api = parseInterface(
  'format: 1\nfunctions: [{ name: fn0, params: [{ name: p0, type: "[u64]" }, { name: p1, type: string }], return: "[u64]" }]',
  "the test's interface",
);
const list = scalarList("u64", 65_536);
const text: Value = { kind: "string", value: "a".repeat(3_000_000) };
const handles = { object: Number, callback: Number };
const [args, result] = [`args${encodeAll([list, text], handles)}`, `ok${encodeAll([list], handles)}`];

/** Three calls, of which the last is traced as `spoil` has it. Each line of arguments is longer than one read. */
function judged(spoil: (line: string) => string, lineEnd = "\n") {
  const [folder, script] = [scratch(), new Script(false)];
  const call = { signature: 0, args: [list, text], invocations: [], reply: { kind: "return", value: list } } as const;
  const sections = [1, 2, 3].map(() => script.add(api, { steps: [{ kind: "call", call }], ending: "release" }));
  writeScripts(folder, script);
  for (const [name, line] of [
    ["library", args],
    ["consumer", result],
  ] as const) {
    const lines = sections.map(({ first }, at) => `${first} ${at === 2 ? spoil(line) : line}${lineEnd}`);
    writeFileSync(join(folder, `${name}.trace`), lines.join(""));
  }
  const traces = readTraces(folder, script);
  const judging = { traces, language: "C", errorMessages: false };
  const symptoms = sections.map((section) => judgeValues(section, judging).map(({ symptom }) => symptom));
  return { folder, script, traces, symptoms };
}

test.for(["\n", "\r\n"])(
  "long values reach the scripts whole, and stay out of memory when they come back so: %j",
  (end) => {
    const { folder, script, traces, symptoms } = judged((line) => line, end);
    const written = readFileSync(join(folder, "consumer.script"), "latin1");
    expect(written.startsWith(`1 call fn0${args.slice("args".length)}\n`)).toBe(true);
    expect(written === script.files()["consumer.script"]).toBe(true);
    expect(symptoms).toEqual([[], [], []]);
    expect([...traces.library.values(), ...traces.consumer.values()].join().length).toBeLessThan(100);
  },
);

test.for([
  ["its last byte", (line: string) => line.replace(/61$/, "62"), "to-rust string changes"],
  ["one more byte", (line: string) => line.replace(/61$/, "6161"), "to-rust string changes"],
  ["an item far inside", (line: string) => line.replace(/^(ok.{500000}.*? )1 /, "$12 "), "from-rust integer changes"],
] as const)("a long value that differs in %s is a fault", ([, spoil, symptom]) => {
  expect(judged(spoil).symptoms).toEqual([[], [], [symptom]]);
});
