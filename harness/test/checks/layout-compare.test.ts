import { describe, expect, test } from "vitest";
import { sideBySide } from "../../src/checks/layout/describe.js";
import { type Side, judge } from "../../src/checks/layout/judge.js";
import { mentionedIn } from "../../src/checks/layout/owners.js";
import { controlTrial } from "../../src/model/control.js";
import { emptyInterface } from "../../src/model/interface.js";
import { Comparison } from "../../src/model/layout/compare.js";
import { type Prototype, type Shape, type Struct, nothing, sizeOf } from "../../src/model/layout/shape.js";
import { layout as uniffi } from "../../src/subjects/uniffi/layout.js";

const int = (size: number, signed?: boolean): Shape => ({ kind: "integer", size, signed });
const [u8, i8, u32, i32, u64] = [int(1, false), int(1, true), int(4, false), int(4, true), int(8, false)];
const bool: Shape = { kind: "bool", size: 1 };
const to = (target: Shape): Shape => ({ kind: "pointer", size: 8, target });
const fn = (params: Shape[], result = nothing): Prototype => ({ kind: "function", params, result });

/** With no padding. */
function struct(name: string, members: Record<string, Shape>, more: Partial<Struct> = {}): Struct {
  let size = 0;
  const fields = Object.entries(members).map(([name, shape]) => {
    size += sizeOf(shape);
    return { name, offset: size - sizeOf(shape), shape };
  });
  return { kind: "struct", name, size, align: 8, fields, ...more };
}

const buffer = struct("Buffer", { capacity: u64, len: u64 });
const withArray = struct("A", { a: { kind: "block", size: 12 }, n: i32 });
const faultsOf = (library: Shape, declared: Shape, structs: Struct[] = []) =>
  new Comparison(structs).functions(fn([library]), fn([declared])).map(({ what }) => what);

describe("a comparison of layouts", () => {
  test.each<[string, Shape, Shape]>([
    ["a bool as a byte", bool, i8],
    ["the sign of a byte behind a pointer", to(u8), to(i8)],
    ["an untyped pointer", to(buffer), to(nothing)],
    ["an integer of no known sign", u32, int(4)],
    ["a pointer as an integer of a pointer's width", to(u8), { kind: "integer", size: 8, address: true }],
    ["a wrapper as what it wraps", struct("Handle", { __0: u64 }), u64],
    ["an array as a field for each item", withArray, struct("B", { a0: u32, a1: u32, a2: u32, n: i32 })],
    ["other names for fields", buffer, struct("B", { room: u64, used: u64 })],
    ["nested fields as flat ones", struct("A", { buffer, n: u64 }), struct("B", { capacity: u64, len: u64, n: u64 })],
  ])("passes %s", (_, library, declared) => expect(faultsOf(library, declared)).toEqual([]));

  test.each<[string, Shape, Shape]>([
    ["width", bool, { kind: "bool", size: 4 }],
    ["width", to(u32), to(u8)],
    ["sign", u8, i8],
    ["kind", u32, { kind: "float", size: 4 }],
    ["kind", to(u8), u64],
    ["kind", buffer, to(buffer)],
    ["count", to(fn([u8, u8])), to(fn([u8]))],
    ["order", buffer, struct("B", { len: u64, capacity: u64 })],
    ["fields", buffer, struct("B", { capacity: u64, low: u32, high: u32 })],
    ["fields", withArray, struct("B", { a0: u32, a1: u32, n: i32 })],
    ["size", buffer, { ...buffer, size: 24 }],
    ["size", struct("Padded", { n: u32 }, { size: 32 }), struct("Bare", { n: u32 })],
    ["alignment", to(buffer), to({ ...buffer, align: 1 })],
  ])("finds a wrong %s (%#)", (what, library, declared) => expect(faultsOf(library, declared)).toEqual([what]));

  test("knows a struct behind an untyped pointer by the names of its fields", () => {
    const narrow = struct("B", { Capacity: u64, Len: u32 });
    expect(faultsOf(to(buffer), to(nothing), [narrow])).toEqual(["width"]);
    expect(faultsOf(to(buffer), to(nothing), [narrow, buffer])).toEqual([]);
    expect(faultsOf(to({ ...buffer, name: "Buffer<u64>" }), to(nothing), [narrow])).toEqual([]);
  });

  test("goes on past a wrong method in a table", () => {
    const table = (first: Shape, second: Shape) => struct("Table", { a: to(fn([first])), b: to(fn([second])) });
    expect(faultsOf(table(u8, u32), table(u32, i32))).toEqual(["width", "sign"]);
  });

  test("shows both layouts side by side", () => {
    const [difference] = new Comparison().functions(fn([buffer]), fn([struct("B", { capacity: u32, len: u64 })]));
    expect(sideBySide("probe_f", difference!, "Python").split("\n")).toEqual([
      "probe_f → parameter 1 → field capacity",
      "            Rust                 Python",
      "struct      Buffer               B",
      "size        16                   12",
      "alignment   8                    8",
      "field 1     at 0: u64 capacity   at 0: u32 capacity",
      "field 2     at 8: u64 len        at 4: u64 len",
    ]);
  });

  test("excuses UniFFI's widened results in Kotlin, and nothing like them", () => {
    const isExcused = (library: Prototype, declared: Prototype, language: "kotlin" | "python" = "kotlin") =>
      uniffi.isDeliberate!(new Comparison().functions(library, declared)[0]!, language);
    expect(isExcused(fn([], u8), fn([], int(4)))).toBe(true);
    expect(isExcused(fn([], u8), fn([], int(4)), "python")).toBe(false);
    expect(isExcused(fn([], i8), fn([], int(4)))).toBe(false);
    expect(isExcused(fn([u8]), fn([int(4)]))).toBe(false);
  });
});

describe("the judge of layouts", () => {
  const members = ["fn1", "fn12"].map((name) => ({
    trial: controlTrial,
    api: { ...emptyInterface, signatures: [{ name, params: [] }] },
  }));
  const right = { probe_fn1: fn([buffer]), probe_fn12: fn([buffer, u8]), probe_free: fn([buffer, u8]) };
  const shown = () => ({ files: {}, script: "false" });
  const faults = (declared: Record<string, Prototype>) => {
    const functions = Object.entries(declared).map(([symbol, prototype]) => ({ symbol, prototype }));
    const side: Side = { name: "Ruby", functions, structs: [], showDeclared: shown, showDifference: shown };
    return judge(side, new Map(Object.entries(right)), members);
  };
  const blamed = (declared: Record<string, Prototype>) => faults(declared).map(({ member }) => member);

  test("names the place of a fault in the runtime alone, by which its findings are one cause", () => {
    const wrong = { ...right, probe_fn12: fn([buffer, u32]), probe_free: fn([buffer, u32]) };
    expect(faults(wrong).map(({ hint }) => hint)).toEqual([undefined, expect.stringMatching(/, in probe_free$/)]);
  });

  test("places a fault with the member whose symbol has it", () => {
    expect(blamed(right)).toEqual([]);
    expect(blamed({ ...right, probe_fn12: fn([buffer, u32]) })).toEqual([1]);
  });

  test("gives a fault of a shared struct once", () => {
    const wrong = { ...buffer, size: 24 };
    const declared = { probe_fn1: fn([wrong]), probe_fn12: fn([wrong, u8]), probe_free: fn([wrong, u8]) };
    expect(blamed(declared)).toEqual([undefined]);
  });

  test("does not let a fault of the runtime hide the like of it in a member", () => {
    expect(blamed({ ...right, probe_fn12: fn([buffer, u32]), probe_free: fn([buffer, u32]) })).toEqual([1, undefined]);
  });

  test("does not pass a function whose declaration it has not seen", () => {
    expect(() => blamed({ probe_fn12: right.probe_fn12 })).toThrow("No declaration of fn1 was found in Ruby.");
  });
});

test.for([
  ["probe_Obj1_fn2", "Obj1.fn2", true],
  ["probe_Obj1_fn23", "Obj1.fn2", false],
  ["method_class_5probe4Obj13fn2_poll", "Obj1.fn2", true],
  ["method_class_5probe4Obj13fn2_poll", "Obj1", true],
  ["method_class_5probe4Obj13fn2_poll", "Obj13", false],
  ["method_class_5probe4Obj110send_later", "Obj1.send_later", true],
  ["probe_to_2d_point", "to_2d_point", true],
] as const)("whether %s was made for %s: %s", ([symbol, name, holds]) => {
  expect(mentionedIn([symbol])(name)).toBe(holds);
});
