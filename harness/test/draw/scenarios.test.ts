import { describe, expect, it } from "vitest";
import { leafEdges } from "../../src/draw/edges.js";
import { drawScenarios } from "../../src/draw/scenarios.js";
import { whyInvalid } from "../../src/draw/valid.js";
import { identityOf } from "../../src/draw/values/key.js";
import { type Field, type Interface, type Signature, emptyInterface } from "../../src/model/interface.js";
import { type Scenario, callsOf, replyValues } from "../../src/model/scenario.js";
import { type Type, leafKinds } from "../../src/model/type.js";
import { type Value, childrenOf } from "../../src/model/value.js";
import { full } from "./capabilities.js";

function fields(...types: Type[]): Field[] {
  return types.map((type, at) => ({ name: `x${at}`, type }));
}

function draw(signature: Partial<Signature>, declarations: Partial<Interface> = {}): Scenario[] {
  const api = { ...emptyInterface, ...declarations, signatures: [{ name: "fn0", params: [], ...signature }] };
  const scenarios = drawScenarios({ api, capabilities: full, seed: 1, values: 32 });
  expect(whyInvalid({ api, scenarios, input: "rust" })).toBeUndefined();
  return scenarios;
}

function sizeOf(value: Value): number {
  return value.kind === "string" || value.kind === "bytes" ? value.value.length : childrenOf(value).length;
}

describe("drawScenarios", () => {
  it.each(leafKinds)("meets the edges of %s before random values, even beside errors", (kind) => {
    const calls = draw({ params: fields({ kind }), returns: { kind }, throws: { kind: "any" } }).flatMap(callsOf);
    const sides = [calls.flatMap((call) => call.args), calls.flatMap((call) => replyValues(call.reply))];
    const edges = leafEdges(kind).filter((edge) => sizeOf(edge) < 1000);
    for (const values of sides) expect(new Set(values.slice(0, edges.length))).toEqual(new Set(edges));
    expect(leafEdges(kind).filter((edge) => !sides.flat().includes(edge)).length).toBe(0);
  });

  it.each(leafKinds)("gives sibling parameters of %s different values in most calls", (kind) => {
    const calls = draw({ params: fields({ kind }, { kind }) }).flatMap(callsOf);
    expect(calls.filter(({ args }) => identityOf(args[0]!) !== identityOf(args[1]!)).length).toBeGreaterThanOrEqual(24);
  });

  it("meets the edge lengths of lists and maps, and awkward keys", () => {
    const text: Type = { kind: "string" };
    const params = fields({ kind: "list", item: text }, { kind: "map", key: text, value: text });
    const calls = draw({ params }).flatMap(callsOf);
    for (const at of [0, 1]) {
      const sizes = calls.map(({ args }) => (args[at]!.kind === "map" ? sizeOf(args[at]!) / 2 : sizeOf(args[at]!)));
      expect(sizes).toEqual(expect.arrayContaining([0, 1, 255, 256, 257]));
    }
    const keys = calls.map(({ args: [, map] }) => (map?.kind === "map" ? map.entries.map(([key]) => key) : []));
    expect(keys).toContainEqual(["\u00e9", "e\u0301"].map((value) => ({ kind: "string", value })));
  });

  it("meets every code of a large domain in a quarter of the scenarios", () => {
    const codes = Array.from({ length: 40 }, (_, at) => ({
      name: `Code${at}`,
      value: at + 1,
      message: "",
      fields: [],
    }));
    const scenarios = draw({ throws: { kind: "domain", name: "Fault0" } }, { errors: [{ name: "Fault0", codes }] });
    const met = scenarios.flatMap(callsOf).flatMap(({ reply }) => (reply.kind === "error" ? [reply.index] : []));
    expect(new Set(met).size).toBe(40);
    expect(scenarios.filter((each) => callsOf(each)[0]!.reply.kind !== "return").length).toBe(8);
  });

  it("mixes calls on objects with every kind of step, and both endings", () => {
    const object: Type = { kind: "object", name: "Obj0" };
    const scenarios = draw({ params: fields(object), returns: object }, { objects: [{ name: "Obj0" }] });
    const kinds = new Set(scenarios.flatMap(({ steps }) => steps.map(({ kind }) => kind)));
    expect(kinds).toEqual(new Set(["call", "release", "forget", "clone", "collect"]));
    expect(new Set(scenarios.map(({ ending }) => ending))).toEqual(new Set(["release", "forget"]));
  });

  it("ends on types that contain themselves directly, and refuses one that has no finite value", () => {
    const tree: Type = { kind: "enum", name: "Enum0" };
    const node: Type = { kind: "record", name: "Rec0" };
    const variants = [fields(tree, tree, tree), fields(node)].map((body, at) => ({
      name: `V${at}`,
      value: at,
      fields: body,
    }));
    const withNode = (link: Type) => ({
      enums: [{ name: "Enum0", variants }],
      records: [{ name: "Rec0", fields: fields(link) }],
    });
    expect(draw({ params: fields(tree) }, withNode({ kind: "optional", inner: tree }))).toHaveLength(32);
    expect(() => draw({ params: fields(tree) }, withNode(tree))).toThrow(/no finite value/);
  });
});
