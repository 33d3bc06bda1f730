import { scalarSyntax, stringLiteral } from "../../../languages/c/literals.js";
import { decimalOf } from "../../../languages/literals.js";
import { type Field, declared, isPlainEnum } from "../../../model/interface.js";
import { type Type, isArray } from "../../../model/type.js";
import { type Value, childrenOf, floatNumber, hexBits } from "../../../model/value.js";
import { type Code, block } from "../../../support/code.js";
import { HarnessError, present } from "../../../support/errors.js";
import { type Context, pathTo, tagOf } from "./convention.js";
import { itemRoom, presentOptional } from "./values.js";

function leaf(type: Type, value: Value): string | undefined {
  if (value.kind === "integer") return scalarSyntax.integer(value.value, type);
  if (value.kind === "bool") return scalarSyntax.bool(value.value);
  if (value.kind === "string") return stringLiteral(value.value);
  if (value.kind !== "float") return undefined;
  const { width, bits } = value;
  return scalarSyntax.float(width, decimalOf(floatNumber(width, bits)), hexBits(width, bits));
}

/** As `read`, with the value written out. */
export function assigned(type: Type, value: Value, place: string, context: Context, depth = 0): Code {
  const { api, convention } = context;
  const part = (inner: Type, child: Value, at: string): Code => assigned(inner, child, at, context, depth + 1);
  const fields = (all: readonly Field[], path: (field: Field) => string): Code =>
    all.map((field, at) => part(field.type, present(childrenOf(value)[at], field.name), `${place}.${path(field)}`));
  const list = (item: Type, values: readonly Value[]): Code =>
    block("", [
      itemRoom(place, `items${depth}`, values.length, convention),
      values.map((each, at) => part(item, each, `items${depth}[${at}]`)),
    ]);
  const source = leaf(type, value);
  if (source !== undefined) return `${place} = ${source};`;
  if (value.kind === "bytes") {
    const bytes = Array.from(value.value, (byte): Value => ({ kind: "integer", value: BigInt(byte) }));
    return list({ kind: "u8" }, bytes);
  }
  if (isArray(type)) return childrenOf(value).map((each, at) => part(type.item, each, `${place}[${at}]`));
  if (type.kind === "list") return list(type.item, childrenOf(value));
  if (type.kind === "optional") {
    const [made, inner] = presentOptional(place, convention);
    return value.kind === "some" && [made, part(type.inner, value.value, inner)];
  }
  if (type.kind === "record") return fields(declared(api.records, type.name).fields, ({ name }) => name);
  if (type.kind !== "enum" || value.kind !== "variant") throw new HarnessError(`a ${value.kind} cannot be written out`);
  const declaration = declared(api.enums, type.name);
  const variant = present(declaration.variants[value.index], "a variant");
  return [
    `${place}${isPlainEnum(declaration) ? "" : ".tag"} = ${tagOf(declaration, variant, convention)};`,
    fields(variant.fields, (field) => pathTo(field, variant, declaration)),
  ];
}
