import type { FloatKind } from "./type.js";

/** A value of some `Type`. An iterator's value is the list of its items. */
export type Value =
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "float"; readonly width: FloatKind; readonly bits: bigint }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "bytes"; readonly value: Uint8Array }
  | { readonly kind: "none" }
  | { readonly kind: "some"; readonly value: Value }
  | { readonly kind: "list"; readonly items: readonly Value[] }
  | { readonly kind: "map"; readonly entries: readonly (readonly [Value, Value])[] }
  | { readonly kind: "record"; readonly fields: readonly Value[] }
  /** `index` is the variant's place in its declaration, not its discriminant. */
  | { readonly kind: "variant"; readonly index: number; readonly fields: readonly Value[] }
  /** Within a scenario, one serial is one Rust object, of one type. Serials run from 1 to `maxSerial`. */
  | { readonly kind: "object"; readonly serial: number }
  /** A new implementation on the consumer's side. A serial is passed once in a scenario. */
  | { readonly kind: "callback"; readonly serial: number };

/** What a trace holds: values, among whose parts may be things that are no value of their type. */
export type Seen =
  | Exclude<Value, { kind: "some" | "list" | "map" | "record" | "variant" }>
  | { readonly kind: "some"; readonly value: Seen }
  | { readonly kind: "list"; readonly items: readonly Seen[] }
  | { readonly kind: "map"; readonly entries: readonly (readonly [Seen, Seen])[] }
  | { readonly kind: "record"; readonly fields: readonly Seen[] }
  | { readonly kind: "variant"; readonly index: number; readonly fields: readonly Seen[] }
  | { readonly kind: "alien"; readonly description: string };

/** What a set has for each of its items. See `MapType`. */
export const inSet: Value = { kind: "bool", value: true };

export const maxSerial = 999;

const scratch = new DataView(new ArrayBuffer(8));

export function floatValue(width: FloatKind, number: number): Value {
  if (width === "f32") scratch.setFloat32(0, number);
  else scratch.setFloat64(0, number);
  return { kind: "float", width, bits: width === "f32" ? BigInt(scratch.getUint32(0)) : scratch.getBigUint64(0) };
}

export function floatNumber(width: FloatKind, bits: bigint): number {
  if (width === "f32") scratch.setUint32(0, Number(bits));
  else scratch.setBigUint64(0, bits);
  return width === "f32" ? scratch.getFloat32(0) : scratch.getFloat64(0);
}

/** The NaN with no sign and no payload. */
export const quietNaN: Readonly<Record<FloatKind, bigint>> = { f32: 0x7fc00000n, f64: 0x7ff8000000000000n };

/** The values directly inside this one. */
export function childrenOf(value: Value): readonly Value[] {
  switch (value.kind) {
    case "some":
      return [value.value];
    case "list":
      return value.items;
    case "map":
      return value.entries.flat();
    case "record":
    case "variant":
      return value.fields;
    default:
      return [];
  }
}

export function visitValue(value: Value, visit: (value: Value) => void): void {
  visit(value);
  for (const child of childrenOf(value)) visitValue(child, visit);
}

/** The same container round other children, given in the order of `childrenOf`. */
export function withChildren(value: Value, children: readonly Value[]): Value {
  switch (value.kind) {
    case "some":
      return { kind: "some", value: children[0] ?? value.value };
    case "list":
      return { kind: "list", items: children };
    case "map":
      return {
        kind: "map",
        entries: value.entries.map(([key, item], at) => [children[2 * at] ?? key, children[2 * at + 1] ?? item]),
      };
    case "record":
    case "variant":
      return { ...value, fields: children };
    default:
      return value;
  }
}

export function hexBits(width: FloatKind, bits: bigint): string {
  return bits.toString(16).padStart(width === "f32" ? 8 : 16, "0");
}
