import { expect, test } from "vitest";
import { drawTrials } from "../../src/draw/trials.js";
import { describeInterface } from "../../src/model/file/print.js";
import { parseInterface } from "../../src/model/file/read.js";
import { interfaceText } from "../../src/model/file/write.js";
import type { Trial } from "../../src/model/trial.js";
import { Shrinking } from "../../src/shrink/shrinking.js";
import { traitsOf } from "../../src/shrink/traits.js";
import { fit } from "../../src/subjects/fit.js";
import { resolveSubject } from "../../src/subjects/resolve.js";

const { capabilities, lanes } = resolveSubject("uniffi").dialect;
const trials = drawTrials({ capabilities, seed: 1, first: 0, count: 240, values: 2 });
const parse = (text: string) => parseInterface(`format: 1\n${text}`, "api.yml");

function shrunk(first: Trial, trait: string): Trial {
  const admit = (trial: Trial) => (typeof fit(trial, capabilities, undefined) === "string" ? undefined : trial);
  const shrinking = new Shrinking(first, { admit, values: false });
  while (shrinking.propose().length > 0) shrinking.learn((trial) => traitsOf(trial).has(trait));
  return shrinking.best;
}

test.for([
  ["has timestamp", /^fn fn\d+\(p\d+: timestamp\)$/],
  ["has duration", /^fn fn\d+\(p\d+: duration\)$/],
  ["has set", /^fn fn\d+\(p\d+: set<i32>\)$/],
  ["has box", /^fn fn\d+\(p\d+: box<i32>\)$/],
  ["custom in custom", /custom Custom\d = i32\ncustom Custom\d = Custom\d$/],
  ["field-defaults", /record Rec\d \{ x\d: \S+ = .+ \}$/],
  ["rust-traits", /\ntrait Obj\d$/],
  ["value-methods", /^fn (Rec|Enum)\d\.fn\d+\(self\)\n.*$/],
  ["callback in field", /record Rec\d \{ x\d: Listener\d \}\n/],
  ["async-callbacks", /^async fn .*\ncallback Listener\d \{ async fn m\d\(\) \}$/],
  ["async-traits", /^async fn Obj\d\.fn\d+\(self\)\ntrait Obj\d$/],
  ["display", /^fn \w+\.fn\d+\(self\) -> string as Display\n.*$/],
  ["equality", /^fn (\w+)\.fn\d+\(self, p0: \1\) -> bool as Eq\n.*$/],
  ["hashing", / as Hash\n.*$/],
  ["ordering", / as Ord\n.*$/],
  ["plain-errors", /\nplain error Fault\d \{ Code\d+ = 1 "failed" \}$/],
  ["nested-errors", /\nerror enum Enum\d \{ V\d \}$/],
  ["udl", /^fn fn\d+\(\) in UDL$/],
  ["dependent-modules", /^fn fn\d+\(\) in a dependent crate$/],
] as const)("a default run of UniFFI draws %s, which shrinks to little else", ([trait, smallest]) => {
  const { api } = shrunk(
    trials.find((trial) => traitsOf(trial).has(trait))!,
    trait,
  );
  expect(describeInterface(api).join("\n")).toMatch(smallest);
});

test("all that is drawn for UniFFI is written to a file and read back", () => {
  for (const { api } of trials) expect(parseInterface(interfaceText(api), "api.yml")).toEqual(api);
});

test("a file's own type named duration stays its own", () => {
  const api = parse("records: [{ name: duration }]\nfunctions: [{ name: take, return: duration }]");
  expect(api.signatures[0]!.returns).toEqual({ kind: "record", name: "duration" });
});

test.for([
  ['functions: [{ name: take, return: "box<box<i32>>" }]', "a box cannot hold a custom type or a box"],
  ["interfaces: [{ name: Gauge, trait: true, constructors: [{ name: new }] }]", "a trait has only methods"],
  [
    "records: [{ name: Retry, fields: [{ name: a, type: u8, default: 1 }, { name: b, type: u8 }] }]",
    "follows a field with a default",
  ],
])("%s is refused", ([text, reason]) => expect(() => parse(text!)).toThrow(reason));

test("Python is sent whole microseconds, and a time just before 1970 stays before it", () => {
  const api = parse("records: [{ name: At, fields: [{ name: when, type: timestamp }], methods: [{ name: ring }] }]");
  const sent = (value: bigint): Trial["scenarios"][number] => ({
    steps: [
      {
        kind: "call",
        call: {
          ...{ signature: 0, invocations: [], reply: { kind: "return" } },
          args: [{ kind: "record", fields: [{ kind: "integer", value }] }],
        },
      },
    ],
    ending: "release",
  });
  const trial = { api, scenarios: [-1n, 2n ** 63n - 1n].map(sent), input: "rust" } as const;
  expect(fit(trial, capabilities, lanes.python)).toMatchObject({ scenarios: [-1000n, 9223372036854775000n].map(sent) });
});
