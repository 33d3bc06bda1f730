import { expect, test } from "vitest";
import { equalityProbe } from "../../src/checks/value/equality.js";
import { floatSeconds, microseconds } from "../../src/languages/limits.js";
import { emptyInterface } from "../../src/model/interface.js";
import { type Call, callsOf } from "../../src/model/scenario.js";
import { timeTypes } from "../../src/model/type.js";

const type = { kind: "record", name: "Visit" } as const;
const api = {
  ...emptyInterface,
  records: [{ name: "Visit", fields: [{ name: "at", type: timeTypes.timestamp }] }],
  signatures: [{ name: "last", params: [], returns: type }],
};
const visit = (value: bigint) => ({ kind: "record", fields: [{ kind: "integer", value }] }) as const;

test.for([
  [[], 0n, [1n]],
  [[microseconds], 0n, [1000n]],
  [[floatSeconds], 0n, [1_953_125n]],
  [[microseconds], -1000n, []],
] as const)("results that must be unequal differ by what the lane can hold (%#)", ([limits, nanos, others]) => {
  const call: Call = { signature: 0, args: [], invocations: [], reply: { kind: "return", value: visit(nanos) } };
  const source = {
    api,
    member: 0,
    index: 0,
    scenario: { steps: [{ kind: "call", call }], ending: "release" },
  } as const;
  const probe = equalityProbe(source, { api, scenarios: [], input: "rust" }, call, type, { limits })!;
  expect(callsOf(probe.scenario).map(({ reply }) => reply)).toEqual(
    [nanos, nanos, ...others].map((each) => ({ kind: "return", value: visit(each) })),
  );
});
