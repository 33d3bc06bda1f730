import { expect, test } from "vitest";
import { describeInterface } from "../../src/model/file/print.js";
import { read, refusal } from "./scratch.js";

const shop = `version: "0.2.0"
generators: { swift: { module_name: Shop } }
modules:
  - name: stock
    structs:
      - { name: Item, builder: true, fields: [{ name: size, type: Size }, { name: count, type: i32, default: 1 }] }
      - { name: Link, builder: false, fields: [{ name: next, type: "Link?" }] }
    enums: [{ name: Size, variants: [{ name: Small, value: 1 }] }]
    errors: { name: StockFault, codes: [{ name: Gone, code: 1, message: gone }] }
    functions:
      - { name: find, params: [{ name: key, type: "&str" }, { name: raw, type: "&[u8]", mutable: true }], return: "Item?" }
      - { name: follow, params: [{ name: links, type: "[Link]" }] }
    modules:
      - name: audit
        functions: [{ name: open, params: [{ name: id, type: handle }], return: "handle<Item>", since: "1.0" }]
  - name: orders
    errors: null
    structs: [{ name: Item, fields: [{ name: size, type: Size }, { name: stocked, type: stock.Item }] }]
    callbacks: [{ name: OnOrder, params: [{ name: item, type: Item }] }, { name: OnIdle, params: [] }]
    listeners: [{ name: order_feed, event_callback: OnOrder }]
    functions:
      - { name: find, params: [{ name: keys, type: "[&str]" }], return: "iter<Item>", asinc: true }
`;

test("modules become one namespace, with prefixes only where names collide", async () => {
  expect(describeInterface((await read({ "a.yml": shop })).api)).toEqual([
    "fn stock_find(key: &string, raw: &bytes) -> StockItem? throws StockFault",
    "fn open(id: u64) -> StockItemHandle",
    "fn orders_find(keys: [string]) -> iter<OrdersItem>",
    "fn register_order_feed(event_callback: OnOrder) -> u64",
    "fn unregister_order_feed(listener_id: u64)",
    "record StockItem { size: Size, count: i32 }",
    "record OrdersItem { size: Size, stocked: StockItem }",
    "enum Size { Small = 1 }",
    'error StockFault { Gone = 1 "gone" }',
    "object StockItemHandle",
    "callback OnOrder { fn on_event(item: OrdersItem) }",
    "callback OnIdle { fn on_event() }",
  ]);
});

test("whatever has no counterpart is listed", async () => {
  const { skipped } = await read({ "a.yml": shop });
  const expected = [
    ["the file", "generators"],
    ["stock.Item", "builder"],
    ["stock.Item.count", "default"],
    ["stock.find.raw", "passed by value"],
    ["stock.audit.open", "since"],
    ["orders.find", 'Did you mean "async"?'],
    ["handle<StockItem>", "the object StockItemHandle"],
    ["orders.find", "&str is checked as string"],
    ["orders.OnIdle", "never called"],
    ["stock.Link", "contains itself"],
    ["stock.follow", "contains itself"],
  ] as const;
  expect(skipped.filter(({ isLost }) => isLost).map(({ declaration }) => declaration)).toEqual([
    "stock.Link",
    "stock.follow",
  ]);
  expect(skipped).toMatchObject(
    expected.map(([declaration, reason]) => ({ declaration, reason: expect.stringContaining(reason) as string })),
  );
});

test.each([
  ["functions: [{ name: f, params: [], return: Itme }]", 'unknown type "Itme"'],
  ["functions: [{ name: f }, { name: f }]", 'the function "f" is already declared'],
  ['functions: [{ name: f, params: [{ name: p, type: "iter<i32>" }] }]', "an iterator can only be"],
  ["listeners: [{ name: l, event_callback: OnIt }]", 'unknown callback "OnIt"'],
  ["structs: [{ name: S }]", 'the key "fields" is missing'],
])("errors keep their line: %s", async (body, expected) => {
  expect(await refusal({ "a.yml": `version: "0.1.0"\nmodules:\n  - name: m\n    ${body}` })).toContain(
    `a.yml:4: ${expected}`,
  );
});

const depot = (version: string, errors: string, throws: string) => `version: "${version}"
modules:
  - name: depot
    errors: ${errors}
    functions: [{ name: count, return: u8 }]
    modules:
      - name: vans
        enums: [{ name: Load, variants: [{ name: Empty, value: 0 }, { name: Full, value: 1, fields: [{ name: van, type: Van }] }] }]
        interfaces:
          - name: Van
            constructors: [{ name: hire, throws: ${throws} }]
            methods: [{ name: watch, params: [{ name: by, type: Driver }], return: Load }]
        callback_interfaces: [{ name: Driver, methods: [{ name: stopped, return: bool }] }]
`;
const jam = "{ name: Jam, codes: [{ name: Stuck, code: 1, message: stuck, fields: [{ name: minutes, type: u16 }] }] }";

test.each([
  ["0.5.0", jam, "true"],
  ["0.11.0", jam, "true"],
  ["0.12.0", `[{ name: Theft, codes: [{ name: Gone, code: 1, message: gone }] }, ${jam}]`, "Jam"],
])("schema %s has objects, callbacks and data in enums, and says which callables throw", async (...parts) => {
  const { api, skipped } = await read({ "a.yml": depot(...parts) });
  expect(skipped).toEqual([]);
  expect(api.signatures.map(({ name, throws }) => [name, throws])).toEqual([
    ["hire", { kind: "domain", name: "Jam" }],
    ["watch", undefined],
    ["count", undefined],
  ]);
  expect(api.errors.at(-1)!.codes[0]!.fields).toEqual([{ name: "minutes", type: { kind: "u16" } }]);
  expect(api.enums[0]!.variants[1]!.fields[0]!.type).toEqual({ kind: "object", name: "Van" });
  expect(api.signatures[1]!.params[0]!.type).toEqual({ kind: "callback", name: "Driver" });
});

test("in schema 0.4 every function throws the domain of its own module", async () => {
  const { api } = await read({ "a.yml": depot("0.4.0", jam, "false") });
  expect(api.signatures.filter(({ throws }) => throws).map(({ name }) => name)).toEqual(["count"]);
});

test("a function that throws needs a domain", async () => {
  expect(await refusal({ "a.yml": depot("0.9.0", "null", "true") })).toContain(
    "a.yml:11: there is no such error domain",
  );
});
