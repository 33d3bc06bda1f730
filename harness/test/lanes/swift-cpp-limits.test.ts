import { expect, test } from "vitest";
import { exceptionMessages } from "../../src/languages/cpp/limits.js";
import { canonicalKeys } from "../../src/languages/swift/limits.js";
import { emptyInterface } from "../../src/model/interface.js";
import type { Scenario } from "../../src/model/scenario.js";
import type { Value } from "../../src/model/value.js";

function mapWithKeys(...keys: string[]): Value {
  return { kind: "map", entries: keys.map((value) => [{ kind: "string", value }, { kind: "none" }]) };
}

test("Swift is sent the first of two canonically equal keys, as it was written", () => {
  expect(canonicalKeys.adapt?.(mapWithKeys("e\u0301", "a", "\u00e9"))).toEqual(mapWithKeys("e\u0301", "a"));
});

test("Swift is sent keys that are only compatible", () => {
  const map = mapWithKeys("\ufb01", "fi", "\ufefffi");
  expect(canonicalKeys.adapt?.(map)).toBe(map);
});

test("only the message that a C++ callback throws loses its U+0000", () => {
  const failing = (thrown: string): Scenario => {
    const invocations = [{ callback: 1, method: 0, args: [], reply: { kind: "fail", message: thrown } } as const];
    const call = { signature: 0, args: [], invocations, reply: { kind: "fail", message: "a\0b" } } as const;
    return { steps: [{ kind: "call", call }], ending: "release" };
  };
  expect(exceptionMessages.adaptScenario?.(emptyInterface, failing("c\0d"))).toEqual(failing("cd"));
});
