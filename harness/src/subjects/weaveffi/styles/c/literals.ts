import { arrayLiteral, scalarSyntax, stringLiteral } from "../../../../languages/c/literals.js";
import { scalarType } from "../../../../languages/c/values.js";
import { type LiteralSyntax, literal } from "../../../../languages/literals.js";
import { type Field, type Interface, isPlainEnum } from "../../../../model/interface.js";
import type { Type } from "../../../../model/type.js";
import { type Value, childrenOf } from "../../../../model/value.js";
import { crossingOf, slotType, slug, storedType } from "./types.js";

function members(fields: readonly Field[], values: readonly string[]): string {
  return `{${fields.map((field, at) => `.${field.name} = ${values[at]}`).join(", ")}}`;
}

function byteArray(bytes: Uint8Array): string {
  return arrayLiteral("uint8_t", [...bytes].map(String));
}

const storedSyntax: LiteralSyntax = {
  ...scalarSyntax,
  string: (value) => `(probe_str){${stringLiteral(value)}, ${Buffer.byteLength(value)}}`,
  bytes: (value) => `(probe_bytes){${byteArray(value)}, ${value.length}}`,
  none: () => "NULL",
  some: (inner, type) => arrayLiteral(storedType(type.inner), [inner]),
  list: (items, type) => `(${storedType(type)}){${arrayLiteral(storedType(type.item), items)}, ${items.length}}`,
  map(entries, type) {
    const [keys, values] = [entries.map(([key]) => key), entries.map(([, value]) => value)];
    const arrays = [arrayLiteral(storedType(type.key), keys), arrayLiteral(storedType(type.value), values)];
    return `(${storedType(type)}){${arrays.join(", ")}, ${entries.length}}`;
  },
  record: (fields, record) => `(probe_${record.name})${members(record.fields, fields)}`,
  variant(fields, variant, declaration) {
    const tag = `probe_${declaration.name}_${variant.name}`;
    if (isPlainEnum(declaration)) return tag;
    const payload = fields.length === 0 ? "" : `, .as.${variant.name} = ${members(variant.fields, fields)}`;
    return `(probe_${declaration.name}){.tag = ${tag}${payload}}`;
  },
};

/** An argument as source, in place of `lend`. */
export function writtenArgument(api: Interface, type: Type, value: Value): string {
  const crossing = crossingOf(api, type);
  const stored = (partType: Type, part: Value): string => literal(api, partType, part, storedSyntax);
  const run = (pointer: string, length: number | string): string =>
    `(probe_run){(const uint8_t *)${pointer}, ${length}}`;
  if (value.kind === "string") return run(stringLiteral(value.value), Buffer.byteLength(value.value));
  if (value.kind === "bytes") return run(byteArray(value.value), value.value.length);
  if (crossing.kind === "buffer") return `encode_${slug(type)}(in, ${stored(type, value)})`;
  if (crossing.kind === "array") {
    const itemType = scalarType(crossing.item);
    const items = childrenOf(value).map((item) => stored({ kind: crossing.item }, item));
    return run(arrayLiteral(itemType, items), `${items.length} * sizeof(${itemType})`);
  }
  if (crossing.kind === "optional" && value.kind === "some") {
    return `(${slotType(api, type)}){true, ${stored(crossing.inner, value.value)}}`;
  }
  return value.kind === "none" ? `(${slotType(api, type)}){0}` : stored(type, value);
}
