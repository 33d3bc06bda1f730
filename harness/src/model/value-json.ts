import { z } from "zod";
import { type Value, maxSerial } from "./value.js";

/** Equal neighbours are written as a count from this many on. */
const shortestRun = 16;
/** Far above any drawn length. A file cannot ask for more memory than this in one value. */
const longest = 2 ** 24;

interface Run<T> {
  readonly repeat: T;
  readonly times: number;
}

/** The items in order, as stretches that are written out and runs of one item. */
function runsOf<T>(items: readonly T[], same: (left: T, right: T) => boolean): (T[] | Run<T>)[] {
  const parts: (T[] | Run<T>)[] = [];
  let written = 0;
  for (let start = 0, end = 0; start < items.length; start = end) {
    const repeat = items[start] as T;
    while (end < items.length && same(repeat, items[end] as T)) end++;
    if (end - start < shortestRun) continue;
    if (written < start) parts.push(items.slice(written, start));
    parts.push({ repeat, times: end - start });
    written = end;
  }
  return written < items.length ? [...parts, items.slice(written)] : parts;
}

/** One string, or its pieces where it has a run. */
function packed(units: readonly string[]): string | (string | Run<string>)[] {
  const parts = runsOf(units, Object.is).map((part) => (Array.isArray(part) ? part.join("") : part));
  return parts.every((part) => typeof part === "string") ? parts.join("") : parts;
}

export function valueToJson(value: Value): unknown {
  switch (value.kind) {
    case "integer":
      return { int: String(value.value) };
    case "float":
      return { [value.width]: `0x${value.bits.toString(16).padStart(value.width === "f32" ? 8 : 16, "0")}` };
    case "bool":
      return value.value;
    case "string": {
      const text = packed([...value.value]);
      return typeof text === "string" ? text : { text };
    }
    case "bytes":
      return { bytes: packed(Array.from(value.value, (byte) => byte.toString(16).padStart(2, "0"))) };
    case "none":
      return null;
    case "some":
      return { some: valueToJson(value.value) };
    case "list": {
      const items = value.items.map(valueToJson);
      if (items.length < shortestRun) return items;
      return runsOf(items, (left, right) => JSON.stringify(left) === JSON.stringify(right)).flat();
    }
    case "map":
      return { map: value.entries.map((entry) => entry.map(valueToJson)) };
    case "record":
      return { record: value.fields.map(valueToJson) };
    case "variant":
      return { variant: value.index, ...(value.fields.length > 0 && { fields: value.fields.map(valueToJson) }) };
    case "object":
    case "callback":
      return { [value.kind]: value.serial };
  }
}

const times = z.int().min(1).max(longest);
const serial = z.int().min(1).max(maxSerial);
const tooLong = `a value is longer than ${longest}`;

function unpacked(unit: z.ZodString): z.ZodType<string> {
  const once = unit.transform((repeat) => ({ repeat, times: 1 }));
  const pieces = z
    .array(z.union([once, z.strictObject({ repeat: unit, times })]))
    .refine((runs) => runs.reduce((sum, run) => sum + run.repeat.length * run.times, 0) <= 2 * longest, tooLong)
    .transform((runs) => runs.map((run) => run.repeat.repeat(run.times)).join(""));
  return z.union([unit, pieces]);
}

export const valueFromJson: z.ZodType<Value> = z.lazy(() => anyValue);
export const valuesFromJson = z.array(valueFromJson);

const hexBytes = z
  .string()
  .regex(/^[0-9a-f]*$/)
  .refine((hex) => hex.length % 2 === 0);
const listRuns = z
  .array(
    z.union([
      z.strictObject({ repeat: valueFromJson, times }),
      valueFromJson.transform((repeat) => ({ repeat, times: 1 })),
    ]),
  )
  .refine((runs) => runs.reduce((sum, run) => sum + run.times, 0) <= longest, tooLong);

function form<T>(schema: z.ZodType<T>, value: (json: T) => Value): z.ZodType<Value> {
  return schema.transform(value);
}

const anyValue: z.ZodType<Value> = z.union(
  [
    form(z.strictObject({ int: z.string().regex(/^-?\d{1,20}$/) }), ({ int }) => ({
      kind: "integer",
      value: BigInt(int),
    })),
    form(z.string(), (value) => ({ kind: "string", value })),
    form(z.boolean(), (value) => ({ kind: "bool", value })),
    form(z.null(), () => ({ kind: "none" })),
    form(listRuns, (runs) => ({
      kind: "list",
      items: runs.flatMap((run) => Array<Value>(run.times).fill(run.repeat)),
    })),
    form(z.strictObject({ f32: z.string().regex(/^0x[0-9a-f]{8}$/) }), ({ f32 }) => ({
      kind: "float",
      width: "f32",
      bits: BigInt(f32),
    })),
    form(z.strictObject({ f64: z.string().regex(/^0x[0-9a-f]{16}$/) }), ({ f64 }) => ({
      kind: "float",
      width: "f64",
      bits: BigInt(f64),
    })),
    form(z.strictObject({ text: unpacked(z.string()) }), ({ text }) => ({ kind: "string", value: text })),
    form(z.strictObject({ bytes: unpacked(hexBytes) }), ({ bytes }) => ({
      kind: "bytes",
      value: new Uint8Array(Buffer.from(bytes, "hex")),
    })),
    form(z.strictObject({ some: valueFromJson }), ({ some }) => ({ kind: "some", value: some })),
    form(z.strictObject({ map: z.array(z.tuple([valueFromJson, valueFromJson])) }), ({ map }) => ({
      kind: "map",
      entries: map,
    })),
    form(z.strictObject({ record: valuesFromJson }), ({ record }) => ({ kind: "record", fields: record })),
    form(z.strictObject({ variant: z.int().min(0), fields: valuesFromJson.default([]) }), ({ variant, fields }) => ({
      kind: "variant",
      index: variant,
      fields,
    })),
    form(z.strictObject({ object: serial }), ({ object }) => ({ kind: "object", serial: object })),
    form(z.strictObject({ callback: serial }), ({ callback }) => ({ kind: "callback", serial: callback })),
  ],
  "this is not a value",
);
