import { expect, test } from "vitest";
import { whyInexpressible } from "../../src/model/features.js";
import { emptyInterface } from "../../src/model/interface.js";
import type { Type } from "../../src/model/type.js";
import { capabilities } from "../../src/subjects/swift-bridge/capabilities.js";
import { bridgeSource } from "../../src/subjects/swift-bridge/rust.js";

test("a type is defined after those that it holds, whatever their kinds", () => {
  const holding = (type: Type) => [{ name: "x0", type }];
  const source = bridgeSource({
    ...emptyInterface,
    records: [
      { name: "Outer", fields: holding({ kind: "optional", inner: { kind: "enum", name: "Middle" } }) },
      { name: "Inner", fields: holding({ kind: "u8" }) },
    ],
    enums: [
      { name: "Middle", variants: [{ name: "V0", value: 0, fields: holding({ kind: "record", name: "Inner" }) }] },
    ],
  });
  const order = [...source.matchAll(/^ +(?:struct|enum) (\w+)/gm)].map(([, name]) => name);
  expect(order).toEqual(["Inner", "Middle", "Outer"]);
});

test("a vector of objects is returned, but never passed, since that would give them up", () => {
  const type = { kind: "list", item: { kind: "object", name: "Crane" } } as const;
  const api = { ...emptyInterface, objects: [{ name: "Crane" }] };
  const returning = { ...api, signatures: [{ name: "f", params: [], returns: type }] };
  const taking = { ...api, signatures: [{ name: "f", params: [{ name: "p0", type }] }] };
  expect(whyInexpressible(returning, capabilities)).toBeUndefined();
  expect(whyInexpressible(taking, capabilities)).toMatch(/lent to Rust/);
});
