import fc from "fast-check";
import { type Field, type Interface, type Param, type Signature, declared } from "../../src/model/interface.js";
import { type Type, integerRange, leafKinds, listOf } from "../../src/model/type.js";
import { type Value, quietNaN } from "../../src/model/value.js";

const awkwardWords = (
  "null Null true no on y NaN inf e1 _ _1 __proto__ constructor toString self any string bytes u8 usize isize iter " +
  "handle some default name class été 名前 Ω 𝐱 a b c d"
).split(" ");

const pieces = [..."\"'\\#:-&*!|>%@`{}[],? \t\r\n\0\x1b\x7f\x85\xa0\u2028\ufeff\uffff😀", "null", "123", "---", "*/"];
export const text = fc.oneof(
  fc.constantFrom(...awkwardWords),
  fc.string({ unit: fc.constantFrom(...pieces) }),
  fc.string({ unit: "binary" }),
  fc.string({ minLength: 130, maxLength: 200 }),
);

type Draw = fc.GeneratorValue;
type Types = Pick<Interface, "records" | "enums">;

const number = (draw: Draw, max: number): number => draw(fc.nat, max);
const pick = <T>(draw: Draw, items: readonly T[]): T => items[number(draw, items.length - 1)]!;
const drawText = (draw: Draw): string => draw(() => text);
const sometimes = <T extends object>(draw: Draw, make: () => T): T | undefined =>
  number(draw, 2) === 1 ? make() : undefined;
const shuffled = <T>(draw: Draw, items: readonly T[]): T[] =>
  items
    .map((item) => ({ item, key: number(draw, 99) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
const wordLists = (min: number, max: number): fc.Arbitrary<string[]> =>
  fc.shuffledSubarray(awkwardWords, { minLength: min, maxLength: max });
const integers = (min: bigint, max: bigint): fc.Arbitrary<bigint> =>
  fc.oneof(fc.constantFrom(min, max), fc.bigInt(min, max));

function valueOf(draw: Draw, api: Types, type: Type): Value {
  const inner = (each: Type): Value => valueOf(draw, api, each);
  const fields = (all: readonly Field[]): Value[] => all.map((field) => inner(field.type));
  switch (type.kind) {
    case "f32":
    case "f64": {
      const sign = type.kind === "f32" ? 1n << 31n : 1n << 63n;
      const nan = quietNaN[type.kind];
      const infinity = nan & (nan - 1n);
      const bits = pick(draw, [draw(integers, 0n, 2n * sign - 1n), sign, nan, nan + 1n, infinity, sign | infinity, 1n]);
      return { kind: "float", width: type.kind, bits };
    }
    case "bool":
      return { kind: "bool", value: draw(fc.boolean) };
    case "string":
      return { kind: "string", value: drawText(draw) };
    case "bytes":
      return { kind: "bytes", value: draw(fc.uint8Array) };
    case "optional":
      return draw(fc.boolean) ? { kind: "some", value: inner(type.inner) } : { kind: "none" };
    case "list":
      return { kind: "list", items: Array.from({ length: number(draw, 2) }, () => inner(type.item)) };
    case "map":
      return { kind: "map", entries: draw(fc.boolean) ? [[inner(type.key), inner(type.value)]] : [] };
    case "record":
      return { kind: "record", fields: fields(declared(api.records, type.name).fields) };
    case "enum": {
      const { variants } = declared(api.enums, type.name);
      const index = number(draw, variants.length - 1);
      return { kind: "variant", index, fields: fields(variants[index]!.fields) };
    }
    case "object":
    case "callback":
    case "iterator":
      throw new Error(`${type.kind} is not plain data`);
    default: {
      const { min, max } = integerRange(type.kind);
      return { kind: "integer", value: draw(integers, min, max) };
    }
  }
}

function interfaceOf(draw: Draw): Interface {
  const [record, enumeration, custom, error, first, second, callback] = draw(wordLists, 7, 7) as [
    string,
    string,
    string,
    string,
    string,
    string,
    string,
  ];
  const data: Type[] = [
    ...leafKinds.map((kind) => ({ kind })),
    { kind: "u64", pointerSized: true },
    { kind: "i64", pointerSized: true },
  ];
  const named: Type[] = [];
  const type = (depth = 3): Type => {
    const choice = depth === 0 ? 0 : number(draw, 5);
    if (choice === 3) return { kind: "optional", inner: type(depth - 1) };
    if (choice === 4) return listOf(type(depth - 1));
    if (choice === 5) return { kind: "map", key: type(depth - 1), value: type(depth - 1) };
    return pick(draw, choice === 2 && named.length > 0 ? named : data);
  };
  const documented = (name: string) => ({ name, ...sometimes(draw, () => ({ doc: drawText(draw) })) });
  const head = (name: string) => ({ ...documented(name), ...sometimes(draw, () => ({ deprecated: drawText(draw) })) });
  const fields = (): Field[] => draw(wordLists, 0, 3).map((name) => ({ ...documented(name), type: type() }));
  const cases = () => {
    const [start, stride] = [pick(draw, [0, 1, -(2 ** 31)]), pick(draw, [1, 7])];
    return draw(wordLists, 1, 3).map((name, at) => ({
      ...documented(name),
      value: start + at * stride,
      fields: fields(),
    }));
  };

  named.push({ ...type(), custom });
  const records = [{ ...head(record), fields: fields() }];
  named.push({ kind: "record", name: record });
  const enums = [{ ...head(enumeration), variants: cases() }];
  named.push({ kind: "enum", name: enumeration });

  const params = (): Param[] => {
    const required = number(draw, 2);
    return fields().map((field, at) => ({
      ...field,
      ...sometimes(draw, () => ({ borrowed: true as const })),
      ...(at >= required && { default: valueOf(draw, { records, enums }, field.type) }),
    }));
  };
  const callable = (name: string) => ({
    ...head(name),
    params: params(),
    ...sometimes(draw, () => ({ returns: type() })),
    ...sometimes(draw, () => ({ throws: pick(draw, [{ kind: "any" }, { kind: "domain", name: error }] as const) })),
  });
  const signature = (name: string, object?: string): Signature => {
    const role = pick(draw, ["constructor", "method", "static"] as const);
    return {
      ...callable(name),
      ...sometimes(draw, () => ({ params: [{ name, type: { kind: "callback", name: callback } }] as const })),
      ...sometimes(draw, () => ({ returns: { kind: "iterator", item: type() } as const })),
      ...sometimes(draw, () => ({ async: true as const, ...sometimes(draw, () => ({ cancellable: true as const })) })),
      ...(object && {
        owner: { object, role },
        ...(role === "constructor" && { returns: { kind: "object", name: object } as const }),
      }),
    };
  };
  return {
    ...sometimes(draw, () => ({ doc: drawText(draw) })),
    records,
    enums,
    errors: [{ ...head(error), codes: cases().map((code) => ({ ...code, message: drawText(draw) })) }],
    objects: [head(first), { ...head(second), align: 64 }],
    callbacks: [{ ...head(callback), methods: draw(wordLists, 0, 2).map(callable) }],
    signatures: shuffled(
      draw,
      [undefined, first, second].flatMap((object) => draw(wordLists, 0, 2).map((name) => signature(name, object))),
    ),
  };
}

/** Valid models with awkward names and text in every place, beyond what any subject accepts. */
export const anyInterface: fc.Arbitrary<Interface> = fc.gen().map(interfaceOf);
