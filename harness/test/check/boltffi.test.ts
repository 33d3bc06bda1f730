import { expect, test } from "vitest";
import { interfaceText } from "../../src/model/file/write.js";
import { capabilities } from "../../src/subjects/boltffi/capabilities.js";
import { projectReader } from "../../src/subjects/boltffi/project/reader.js";

function record(fragment: object, ...slots: object[]): Buffer {
  const text = (content: string, width = 2) => {
    const length = Buffer.alloc(width);
    length.writeUIntLE(Buffer.byteLength(content), 0, width);
    return [length, Buffer.from(content)];
  };
  return Buffer.concat([
    Buffer.from("BFFISRC1"),
    Buffer.alloc(8),
    ...["shop", "0.1.0", "shop::café"].flatMap((each) => text(each)),
    Buffer.from([slots.length, 0]),
    ...slots.flatMap((slot) => text(JSON.stringify(slot))),
    ...text(JSON.stringify(fragment), 4),
  ]);
}

const name = (spelling: string) => ({ name: { spelling } });
const slot = (at: number) => ({ Record: { id: `$slot:${at}` } });
const callable = (spelling: string, more: object) => ({
  ...{ ...name(spelling), execution: "Sync", parameters: [], returns: "Void" },
  ...more,
});
const taking = (type_expr: unknown, passing = "Value") => ({ parameters: [{ ...name("r#in"), type_expr, passing }] });
const twinOf = (config: Record<string, unknown>, ...records: Buffer[]) =>
  projectReader.twinOf(Buffer.concat(records), { capabilities, config, isFile: false });

test("a function is twinned with the types that the compiler resolved, and with the project's settings", () => {
  const variants = [{ ...name("Gone"), payload: "Unit" }];
  const { callables } = twinOf(
    { targets: { python: { module_name: "my_shop" } } },
    record({ record: { ...name("Item"), fields: [{ ...name("size"), type_expr: { Primitive: "USize" } }] } }),
    record({ enum: { ...name("ShopError"), variants } }),
    record(
      { function: callable("find", { ...taking("Str", "Ref"), returns: { Value: slot(0) } }) },
      { shape: "Result", args: [{ shape: "Vec", args: [{ id: "shop::Item" }] }, { id: "shop::errors::ShopError" }] },
    ),
  );
  const api = callables[0]!.apis[0]!;
  expect(api.signatures).toEqual([
    {
      name: "find",
      params: [{ name: "in", type: { kind: "string" }, borrowed: true }],
      returns: { kind: "list", item: { kind: "record", name: "Item" } },
      throws: { kind: "domain", name: "ShopError" },
    },
  ]);
  expect(interfaceText(api)).toMatch(/my_shop[^]*usize/);
});

test("what cannot be modelled has its reason, and costs no other member", () => {
  const methods = [
    callable("new", { receiver: "None", returns: { Value: "SelfType" } }),
    callable("wait", { receiver: "Shared", ...taking({ Builtin: "Duration" }) }),
    callable("find", { receiver: "Shared", ...taking({ Builtin: "Uuid" }) }),
    callable("finish", { receiver: "Owned" }),
  ];
  const { callables } = twinOf(
    {},
    record({ class: { ...name("Cart"), methods: [] } }),
    record({ methods: { target: slot(0), methods, streams: [name("changes")] } }, { id: "shop::Cart" }),
  );
  expect(callables.map(({ name: own, apis, whyNot }) => [own, whyNot ?? apis[0]!.signatures[0]!.owner!.role])).toEqual([
    ["Cart.changes", expect.stringContaining("streams")],
    ["Cart.find", expect.stringContaining("Uuid")],
    ["Cart.finish", expect.stringContaining("by value")],
    ["Cart.new", "constructor"],
    ["Cart.wait", "method"],
  ]);
});

test("records that are cut short, or of another form, are refused", () => {
  const whole = record({ function: callable("ping", {}) });
  for (const section of [whole.subarray(0, 30), whole.subarray(0, -3), Buffer.from("BFFISRC2")])
    expect(() => twinOf({}, section)).toThrow("a form that bindcheck does not know");
});

test("the configuration says which targets are on, and which features", () => {
  const config = {
    targets: { apple: { enabled: false }, java: { jvm: { enabled: true } } },
    cargo: { global_args: ["--locked", "--features", "ffi", "--no-default-features"] },
  };
  expect(["swift", "kotlin", "java", "python"].filter((target) => projectReader.wants!(config, target))).toEqual([
    "kotlin",
    "java",
  ]);
  expect(projectReader.featuresIn!(config)).toEqual(["--features", "ffi", "--no-default-features"]);
});
