import { describe, expect, it } from "vitest";
import { whyInvalid } from "../../src/draw/valid.js";
import { type Interface, emptyInterface } from "../../src/model/interface.js";
import type { Call, Step } from "../../src/model/scenario.js";
import type { Type } from "../../src/model/type.js";
import type { Value } from "../../src/model/value.js";

const byte: Type = { kind: "u8" };
const integer = (value: number): Value => ({ kind: "integer", value: BigInt(value) });
const object: Value = { kind: "object", serial: 1 };
const callback: Value = { kind: "callback", serial: 2 };
const param = (type: Type) => [{ name: "p0", type }];

const api: Interface = {
  ...emptyInterface,
  objects: [{ name: "Obj0" }, { name: "Obj1" }],
  callbacks: [{ name: "Listener0", methods: [{ name: "m0", params: [] }] }],
  signatures: [
    { name: "fn0", params: param(byte), returns: byte, async: true },
    { name: "fn1", params: param({ kind: "map", key: byte, value: byte }) },
    { name: "fn2", params: param({ kind: "callback", name: "Listener0" }) },
    { name: "fn3", params: param({ kind: "object", name: "Obj0" }), returns: { kind: "object", name: "Obj1" } },
    { name: "fn4", params: [{ name: "p0", type: byte, default: integer(3) }] },
  ],
};

function call(signature: number, args: Value[], value?: Value, more: Partial<Call> = {}): Call {
  return { signature, args, invocations: [], reply: { kind: "return", ...(value && { value }) }, ...more };
}

const one = (...parts: Parameters<typeof call>): Step => ({ kind: "call", call: call(...parts) });
const flight = (...results: number[]): Step => ({
  kind: "flight",
  calls: results.map((result) => call(0, [integer(1)], integer(result))),
});
const map = (...keys: number[]): Value => ({ kind: "map", entries: keys.map((key) => [integer(key), integer(0)]) });
const invoking = (serial: number): Step =>
  one(2, [callback], undefined, {
    invocations: [{ callback: serial, method: 0, args: [], reply: { kind: "return" } }],
  });
const why = (steps: Step[]) => whyInvalid({ api, scenarios: [{ steps, ending: "release" }], input: "rust" });

describe("whyInvalid", () => {
  it("is silent on a trial that keeps the rules", () => {
    const returning = one(3, [object], { kind: "object", serial: 3 });
    expect(why([flight(1, 1), one(1, [map(1, 2)]), invoking(2), returning, one(4, [integer(3)])])).toBeUndefined();
  });

  it.each<[string, Step[]]>([
    ["256 does not fit u8", [one(0, [integer(256)], integer(0))]],
    ["none stands where u8", [one(0, [{ kind: "none" }], integer(0))]],
    ["nothing stands where u8", [one(0, [integer(0)])]],
    ["0 values stand where 1", [one(0, [], integer(0))]],
    ["no signature 9", [one(9, [])]],
    ["a key twice", [one(1, [map(1, 1)])]],
    ["invoked before it is passed", [invoking(5)]],
    ["passed twice", [invoking(2), invoking(2)]],
    ["both Obj0 and Obj1", [one(3, [object], object)]],
    ["not its default", [one(4, [integer(4)])]],
    ["equal arguments and different replies", [flight(1, 2)]],
    ["cannot be cancelled", [one(0, [integer(0)], integer(0), { pace: "never" })]],
    ["gives no iterator", [one(1, [map()], undefined, { take: 0 })]],
    ["no untyped errors", [one(1, [map()], undefined, { reply: { kind: "fail", message: "" } })]],
  ])("says: %s", (reason, steps) => {
    expect(why(steps)).toContain(reason);
  });

  it("names a type that is not declared", () => {
    expect(whyInvalid({ api: { ...api, objects: [] }, scenarios: [], input: "rust" })).toBe("Obj0 is not declared");
  });
});
