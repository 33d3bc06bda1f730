import { expect, test } from "vitest";
import { equalToItself } from "../../src/languages/limits.js";
import { parseInterface } from "../../src/model/file/read.js";
import type { Call, Invocation, Scenario } from "../../src/model/scenario.js";
import type { Value } from "../../src/model/value.js";
import { fit } from "../../src/subjects/fit.js";
import { capabilities } from "../../src/subjects/weaveffi/capabilities.js";
import { lanes } from "../../src/subjects/weaveffi/lanes.js";

const api = parseInterface(
  `
format: 1
callbacks:
  - { name: Ear, methods: [{ name: tell, throws: any }, { name: ask, return: u64, throws: any }] }
functions:
  - { name: sizes, params: [{ name: a, type: "{u64:usize}" }], return: isize }
  - { name: listen, params: [{ name: ear, type: Ear }] }
  - { name: listen_later, async: true, params: [{ name: ear, type: Ear }] }
  - { name: wait, async: true, cancellable: true }
`,
  "limits.yml",
);

const integer = (value: bigint): Value => ({ kind: "integer", value });

function fitted(language: "node" | "wasm" | "dart", call: Call): unknown {
  const scenario = { steps: [{ kind: "call", call }], ending: "release" } as const;
  const trial = fit({ api, scenarios: [scenario], input: "rust" }, capabilities, lanes[language]);
  const step = typeof trial === "string" ? undefined : trial.scenarios[0]?.steps[0];
  return step?.kind === "call" ? step.call : trial;
}

test("Wasm narrows usize and isize, and nothing else", () => {
  const sizes = (size: bigint, result: bigint): Call => ({
    signature: 0,
    args: [{ kind: "map", entries: [[integer(1n << 40n), integer(size)]] }],
    invocations: [],
    reply: { kind: "return", value: integer(result) },
  });
  const wide = sizes(1n << 40n, -(1n << 40n));
  expect(fitted("wasm", wide)).toEqual(sizes(0xffffffffn, -0x80000000n));
  expect(fitted("node", wide)).toEqual(wide);
});

test("Dart is asked for results first, and only on its own thread", () => {
  const listen = (signature: number, invocations: Invocation[]): Call => ({
    signature,
    args: [{ kind: "callback", serial: 1 }],
    invocations,
    reply: { kind: "return" },
  });
  const tell: Invocation = { callback: 1, method: 0, args: [], reply: { kind: "return" } };
  const ask: Invocation = { callback: 1, method: 1, args: [], reply: { kind: "fail", message: "no" } };
  const otherThread = true;
  const drawn = listen(1, [
    { ...tell, reply: ask.reply, otherThread },
    { ...ask, otherThread },
  ]);
  expect(fitted("dart", drawn)).toEqual(listen(1, [ask, { ...tell, otherThread }]));
  expect(fitted("dart", listen(2, [ask, tell]))).toEqual(listen(2, [tell]));
});

test("Wasm calls a cancellable function, and lets it end", () => {
  const cancelled: Call = { signature: 3, args: [], invocations: [], reply: { kind: "return" }, pace: "never" };
  expect(fitted("wasm", cancelled)).toEqual({ ...cancelled, pace: "yield" });
  expect(fitted("node", cancelled)).toEqual(cancelled);
});

test("an object that would equal itself without Rust is compared with another", () => {
  const compared = parseInterface(
    "format: 1\ninterfaces: [{ name: Cat, methods: [{ name: same, implements: Eq }, { name: less, implements: Ord }] }]",
    "limits.yml",
  );
  const comparing = (...calls: [number, number, number][]): Scenario => ({
    steps: calls.map(([signature, ...serials]) => ({
      kind: "call",
      call: {
        signature,
        args: serials.map((serial) => ({ kind: "object", serial })),
        invocations: [],
        reply: { kind: "return", value: { kind: "bool", value: true } },
      },
    })),
    ending: "release",
  });
  expect(equalToItself.adaptScenario!(compared, comparing([0, 1, 1], [0, 1, 3], [1, 1, 1], [0, 3, 3]))).toEqual(
    comparing([0, 1, 2], [0, 1, 3], [1, 1, 1], [0, 3, 4]),
  );
});
