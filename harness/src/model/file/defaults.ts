import { HarnessError, present } from "../../support/errors.js";
import { type Field, type Interface, declared } from "../interface.js";
import { type FloatKind, type IntegerKind, type Type, integerRange, typeText } from "../type.js";
import { type Value, floatNumber, floatValue, quietNaN } from "../value.js";
import type { Refuse } from "./place.js";
import { described } from "./shape.js";
import { isMapping } from "./syntax/tree.js";
import type { Data } from "./yaml-text.js";

type Types = Pick<Interface, "records" | "enums">;

function integerOf(data: unknown, kind: IntegerKind): bigint | undefined {
  const exact =
    typeof data === "bigint" || Number.isSafeInteger(data) || (typeof data === "string" && /^-?\d{1,20}$/.test(data));
  if (!exact) return undefined;
  const value = BigInt(data as bigint | number | string);
  const { min, max } = integerRange(kind);
  return value >= min && value <= max ? value : undefined;
}

function floatOf(data: unknown, width: FloatKind): Value | undefined {
  if (data === "nan" || Number.isNaN(data)) return { kind: "float", width, bits: quietNaN[width] };
  if (data === "inf" || data === "-inf") return floatValue(width, data === "inf" ? Infinity : -Infinity);
  if (typeof data === "string") {
    const isBits = /^bits:[0-9a-f]+$/i.test(data) && data.length === (width === "f32" ? 13 : 21);
    return isBits ? { kind: "float", width, bits: BigInt(`0x${data.slice(5)}`) } : undefined;
  }
  if (typeof data !== "number" && typeof data !== "bigint") return undefined;
  const number = Number(data);
  const overflows = width === "f32" && Number.isFinite(number) && !Number.isFinite(Math.fround(number));
  return overflows ? undefined : floatValue(width, number);
}

/** The value that a file's `default` means for a type. */
export function readDefault(api: Types, type: Type, data: unknown, refuse: Refuse): Value {
  const wrong = (remedy: string): never =>
    refuse(`in the default, ${described(data)} is not a value of ${typeText(type)}. ${remedy}.`);
  const read = (inner: Type, item: unknown): Value => readDefault(api, inner, item, refuse);
  const list = (): unknown[] => (Array.isArray(data) ? data : wrong("Write a list"));
  const fields = (declaredFields: readonly Field[], body: unknown): Value[] => {
    const names = declaredFields.map(({ name }) => name);
    if (!isMapping(body) || Object.keys(body).length !== names.length || !names.every((name) => name in body)) {
      return wrong(`Give exactly the fields { ${names.join(", ")} }`);
    }
    return declaredFields.map((field) => read(field.type, body[field.name]));
  };
  switch (type.kind) {
    case "f32":
    case "f64":
      return floatOf(data, type.kind) ?? wrong("Write a number in its range, nan, inf or -inf");
    case "bool":
      return typeof data === "boolean" ? { kind: "bool", value: data } : wrong("Write true or false");
    case "string":
      if (typeof data !== "string") return wrong("Put it in quotes");
      return data.isWellFormed() ? { kind: "string", value: data } : wrong("Remove the unpaired surrogate");
    case "bytes":
      return {
        kind: "bytes",
        value: Uint8Array.from(list(), (item) => Number(integerOf(item, "u8") ?? wrong("Write numbers from 0 to 255"))),
      };
    case "optional":
      if (data === null) return { kind: "none" };
      if (type.inner.kind !== "optional") return { kind: "some", value: read(type.inner, data) };
      return { kind: "some", value: present(fields([{ name: "some", type: type.inner }], data)[0], "the inner value") };
    case "list":
      if (type.length !== undefined && list().length !== type.length) wrong(`Write ${type.length} items`);
      return { kind: "list", items: list().map((item) => read(type.item, item)) };
    case "map": {
      const pairs = type.set ? list().map((item) => [item, true]) : isMapping(data) ? Object.entries(data) : list();
      const entries = pairs.map((pair) =>
        Array.isArray(pair) && pair.length === 2
          ? ([read(type.key, pair[0]), read(type.value, pair[1])] as const)
          : wrong("Write a mapping, or [key, value] pairs"),
      );
      const keys = new Set(
        entries.map(([key]) =>
          JSON.stringify(key, (_, part: unknown) => (typeof part === "bigint" ? String(part) : part)),
        ),
      );
      return keys.size === entries.length ? { kind: "map", entries } : wrong("Give each key once");
    }
    case "record":
      return { kind: "record", fields: fields(declared(api.records, type.name).fields, data) };
    case "enum": {
      const { variants } = declared(api.enums, type.name);
      const [name, body] = (isMapping(data) && Object.keys(data).length === 1
        ? Object.entries(data)[0]
        : undefined) ?? [data, {}];
      const index = variants.findIndex((variant) => variant.name === name);
      const variant = variants[index] ?? wrong(`Name one of ${variants.map((each) => each.name).join(", ")}`);
      return { kind: "variant", index, fields: fields(variant.fields, body) };
    }
    case "object":
    case "callback":
    case "iterator":
      return wrong("Only plain data can be a default: remove it");
    default: {
      const kind: IntegerKind = type.kind;
      const { min, max } = integerRange(kind);
      return { kind: "integer", value: integerOf(data, kind) ?? wrong(`Write a whole number from ${min} to ${max}`) };
    }
  }
}

function floatData(width: FloatKind, bits: bigint): Data {
  const number = floatNumber(width, bits);
  if (Number.isNaN(number)) return bits === quietNaN[width] ? NaN : `bits:${bits.toString(16)}`;
  if (width === "f64" || number === 0) return number;
  const roundings = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((digits) => Number(number.toPrecision(digits)));
  return roundings.find((rounded) => Math.fround(rounded) === number) ?? number;
}

/** The inverse of `readDefault`. */
export function defaultData(api: Types, type: Type, value: Value): Data {
  const data = (inner: Type, item: Value): Data => defaultData(api, inner, item);
  const fields = (declaredFields: readonly Field[], values: readonly Value[]): Data =>
    Object.fromEntries(
      declaredFields.map((field, at) => [field.name, data(field.type, present(values[at], field.name))]),
    );
  if (value.kind === "integer" || value.kind === "bool" || value.kind === "string") return value.value;
  if (value.kind === "float") return floatData(value.width, value.bits);
  if (value.kind === "bytes") return [...value.value];
  if (value.kind === "none") return null;
  if (value.kind === "some" && type.kind === "optional") {
    const inner = data(type.inner, value.value);
    return type.inner.kind === "optional" ? { some: inner } : inner;
  }
  if (value.kind === "list" && type.kind === "list") return value.items.map((item) => data(type.item, item));
  if (value.kind === "map" && type.kind === "map")
    return value.entries.map(([key, item]) =>
      type.set ? data(type.key, key) : [data(type.key, key), data(type.value, item)],
    );
  if (value.kind === "record" && type.kind === "record")
    return fields(declared(api.records, type.name).fields, value.fields);
  if (value.kind === "variant" && type.kind === "enum") {
    const variant = present(declared(api.enums, type.name).variants[value.index], "the default's variant");
    return variant.fields.length === 0
      ? variant.name
      : Object.fromEntries([[variant.name, fields(variant.fields, value.fields)]]);
  }
  throw new HarnessError(`a default of ${typeText(type)} cannot be of the kind ${value.kind}`);
}
