import { describe, expect, test } from "vitest";
import { drawTrials } from "../../src/draw/trials.js";
import { planFor } from "../../src/languages/plan.js";
import { whyInexpressible } from "../../src/model/features.js";
import { type Interface, type Signature, declared, emptyInterface, keyOf } from "../../src/model/interface.js";
import { withProbes } from "../../src/model/probes.js";
import { placedTypes } from "../../src/model/reach.js";
import type { Type } from "../../src/model/type.js";
import { dialect } from "../../src/subjects/boltffi/dialect.js";
import { isFlat } from "../../src/subjects/boltffi/rust.js";

const crane = { kind: "object", name: "Crane" } as const;
const maybeCrane = { kind: "optional", inner: crane } as const;

function withCrane(...signatures: Signature[]): Interface {
  return { ...emptyInterface, objects: [{ name: "Crane" }], signatures };
}

function initialiser(name: string, ...types: Type[]): Signature {
  const params = types.map((type, place) => ({ name: `p${place}`, type }));
  return { name, params, returns: crane, owner: { object: "Crane", role: "constructor" } };
}

function consumerSource(language: "java" | "swift", api: Interface): string {
  const plan = planFor(withProbes(api), new Set(api.signatures.map(keyOf)), new Map());
  return Object.values(dialect.lanes[language]!.consumer.emit(plan)).join("\n");
}

describe("an optional object", () => {
  const why = (signature: Signature) => whyInexpressible(withCrane(signature), dialect.capabilities);

  test("can be returned", () => {
    expect(why({ name: "f", params: [], returns: maybeCrane })).toBeUndefined();
  });

  test("is not passed, since that would give it up", () => {
    expect(why({ name: "f", params: [{ name: "p0", type: maybeCrane }] })).toMatch(/cannot be borrowed/);
  });

  test("is no part of another value", () => {
    expect(why({ name: "f", params: [], returns: { kind: "list", item: maybeCrane } })).toMatch(/another value/);
  });
});

test("in Java only the first initialiser of its parameter types is a constructor, and never one of a long", () => {
  const api = withCrane(
    initialiser("first", { kind: "u32" }),
    initialiser("second", { kind: "i32" }),
    initialiser("third", { kind: "u64" }),
  );
  const calls = [...consumerSource("java", api).matchAll(/value = (.*)\(arg0\)/g)].map(([, callee]) => callee);
  expect(calls).toEqual(["new probe.Crane", "probe.Crane.second", "probe.Crane.third"]);
});

test("in Swift an initialiser's name is its first label, and one without parameters gives way to `new`", () => {
  const alone = consumerSource("swift", withCrane(initialiser("folded"), initialiser("with_hook", { kind: "u8" })));
  expect(alone).toContain("Probe.Crane.init()");
  expect(alone).toContain("Probe.Crane.init(withHook: arg0)");
  const beside = consumerSource("swift", withCrane(initialiser("folded"), initialiser("new", { kind: "u8" })));
  expect(beside).toContain("= Probe.Crane.folded");
  expect(beside).toContain("Probe.Crane.init(p0: arg0)");
});

test("the plan puts a record with padding in every place", () => {
  const slots = drawTrials({ capabilities: dialect.capabilities, seed: 1, first: 0, count: 120, values: 0 }).flatMap(
    ({ api }) => {
      const widths = (name: string) =>
        declared(api.records, name).fields.map(({ type }) => type.kind.replace("bool", "u8").slice(1));
      const isPadded = (name: string) => isFlat(declared(api.records, name)) && new Set(widths(name)).size > 1;
      return placedTypes(api).flatMap(({ type, slot }) =>
        type.kind === "record" && isPadded(type.name) ? [slot] : [],
      );
    },
  );
  expect(slots).toEqual(
    expect.arrayContaining(["param", "result", "optional", "list", "variant-field", "callback-param"]),
  );
});
