import { type Field, type Interface, declared } from "../../model/interface.js";
import { type Type, integerRange, isArray, isIntegerKind, typeText } from "../../model/type.js";
import { type Value, maxSerial } from "../../model/value.js";
import { identityOf } from "../values/key.js";

/** Hears of each object and callback in a value, and gives a reason if it may not stand there. */
export type HandleCheck = (kind: "object" | "callback", serial: number, name: string) => string | undefined;

export function firstReason<T>(
  items: readonly T[],
  check: (item: T, at: number) => string | undefined,
): string | undefined {
  let reason: string | undefined;
  items.some((item, at) => (reason = check(item, at)) !== undefined);
  return reason;
}

const ranges = new Map<string, ReturnType<typeof integerRange>>();

export function whyNotFields(
  api: Interface,
  fields: readonly Field[],
  values: readonly Value[],
  handle: HandleCheck,
): string | undefined {
  if (fields.length !== values.length) return `${values.length} values stand where ${fields.length} belong`;
  return firstReason(fields, ({ name, type, default: fixed }, at) => {
    const value = values[at];
    const isOther = fixed && value && identityOf(value) !== identityOf(fixed);
    return whyNotOfType(api, type, value, handle) ?? (isOther ? `${name} is not its default` : undefined);
  });
}

export function whyNotOfType(
  api: Interface,
  type: Type,
  value: Value | undefined,
  handle: HandleCheck,
): string | undefined {
  const { kind } = type;
  switch (value?.kind) {
    case undefined:
      break;
    case "integer": {
      if (!isIntegerKind(kind)) break;
      const range = ranges.get(kind) ?? integerRange(kind);
      ranges.set(kind, range);
      return value.value >= range.min && value.value <= range.max ? undefined : `${value.value} does not fit ${kind}`;
    }
    case "float":
      if (kind !== value.width || value.bits >> (kind === "f32" ? 32n : 64n) !== 0n) break;
      return undefined;
    case "string":
      if (kind !== "string") break;
      return value.value.isWellFormed() ? undefined : "a string has a lone surrogate";
    case "bool":
    case "bytes":
      if (kind !== value.kind) break;
      return undefined;
    case "none":
    case "some":
      if (type.kind !== "optional") break;
      return value.kind === "some" ? whyNotOfType(api, type.inner, value.value, handle) : undefined;
    case "list":
      if (type.kind !== "list" && type.kind !== "iterator") break;
      if (isArray(type) && value.items.length !== type.length) break;
      return firstReason(value.items, (item) => whyNotOfType(api, type.item, item, handle));
    case "map":
      if (type.kind !== "map") break;
      if (new Set(value.entries.map(([key]) => identityOf(key))).size < value.entries.length)
        return "a map has a key twice";
      if (type.set && value.entries.some(([, item]) => identityOf(item) !== "true")) return "a set has a value";
      return firstReason(
        value.entries,
        ([key, item]) => whyNotOfType(api, type.key, key, handle) ?? whyNotOfType(api, type.value, item, handle),
      );
    case "record":
      if (type.kind !== "record") break;
      return whyNotFields(api, declared(api.records, type.name).fields, value.fields, handle);
    case "variant": {
      if (type.kind !== "enum") break;
      const variant = declared(api.enums, type.name).variants[value.index];
      if (!variant) return `${type.name} has no variant ${value.index}`;
      return whyNotFields(api, variant.fields, value.fields, handle);
    }
    case "object":
    case "callback": {
      if (type.kind !== value.kind || !("name" in type)) break;
      const { serial } = value;
      if (!Number.isInteger(serial) || serial < 1 || serial > maxSerial) return `the serial ${serial} is out of range`;
      return handle(value.kind, serial, type.name);
    }
  }
  return `${value?.kind ?? "nothing"} stands where ${typeText(type)} belongs`;
}
