import {
  type EnumDecl,
  type Field,
  type ObjectDecl,
  type RecordDecl,
  type Variant,
  isPlainEnum,
} from "../../../model/interface.js";
import { customsOf } from "../../../model/rewrite.js";
import type { Type } from "../../../model/type.js";
import { type Code, block } from "../../../support/code.js";
import { annotations, identifier } from "../../rust/syntax.js";
import { type Crate, type PlainRustStyle, spelt, support } from "./style.js";

const copied = "#[derive(Clone, Copy)]";

function repr(...hints: (string | false | undefined)[]): string {
  return `#[repr(${hints.filter(Boolean).join(", ")})]`;
}

function fieldLine(field: Field, type: string, visibility = "pub "): Code {
  return [annotations(field), `${visibility}${identifier(field.name)}: ${type},`];
}

function braced(items: readonly { readonly name: string }[]): string {
  return items.length === 0 ? "{}" : `{ ${items.map(({ name }) => identifier(name)).join(", ")} }`;
}

function recordItem(record: RecordDecl, style: PlainRustStyle): Code {
  const { fields, packed, align } = record;
  const name = identifier(record.name);
  const parameter = record.generic && fields[0];
  const template = `${record.name}Of`;
  return [
    annotations(record),
    style.data(parameter && record.name),
    style.copies && copied,
    repr("C", packed && "packed", align !== undefined && `align(${align})`),
    block(
      `pub struct ${parameter ? `${template}<T>` : name}`,
      fields.map((field) => fieldLine(field, field === parameter ? "T" : spelt(field.type, style))),
    ),
    parameter && `pub type ${name} = ${template}<${spelt(parameter.type, style)}>;`,
    !style.unwired && `${support}::record!(${name} ${braced(fields)});`,
  ];
}

function enumItem(declaration: EnumDecl, style: PlainRustStyle): Code {
  const { variants, layout } = declaration;
  const name = identifier(declaration.name);
  const isPlain = isPlainEnum(declaration);
  const numbered = variants.some(({ value }, index) => value !== index);
  // Rust lets an enum with data choose its discriminants only once it has a tag.
  const tag = declaration.tag ?? (numbered && !isPlain ? "i32" : undefined);
  const variantLines = (variant: Variant): Code => {
    const [head, tail] = [identifier(variant.name), numbered ? ` = ${variant.value},` : ","];
    const fields = variant.fields.map((field) => fieldLine(field, spelt(field.type, style), ""));
    return [annotations(variant), fields.length === 0 ? head + tail : block(head, fields, tail)];
  };
  const arms = variants.map((variant, index) => `${index} ${identifier(variant.name)} ${braced(variant.fields)}`);
  return [
    annotations(declaration),
    style.data(),
    isPlain ? copied : style.copies && copied,
    isPlain || layout === "compact" ? repr(tag ?? "C") : repr("C", tag),
    block(`pub enum ${name}`, variants.map(variantLines)),
    !style.unwired &&
      (isPlain
        ? `${support}::choices!(${name} ${braced(variants)});`
        : `${support}::variants!(${name} { ${arms.join(", ")} });`),
  ];
}

/** A variant of one field is that field, and one of more is a struct. */
function unionItems(declaration: EnumDecl, style: PlainRustStyle): Code[] {
  const { name, variants, tag = "u32" } = declaration;
  const payload = `${name}Payload`;
  const bodies = variants.flatMap((each) => (each.fields.length > 1 ? { ...each, name: name + each.name } : []));
  const members = variants.map((variant) => {
    const [first, second] = variant.fields;
    const type = first && (second ? name + variant.name : spelt(first.type, style));
    return type && `pub ${identifier(variant.name)}: ${type},`;
  });
  const arms = variants.map((each, index) => `${index}${each.fields.length > 0 ? ` ${identifier(each.name)}` : ""}`);
  return [
    ...bodies.map((body) => recordItem(body, style)),
    [style.data(), copied, repr("C"), block(`pub union ${payload}`, members)],
    [
      annotations(declaration),
      style.data(),
      copied,
      repr("C"),
      block(`pub struct ${identifier(name)}`, [`pub tag: ${tag},`, `pub payload: ${payload},`]),
      !style.unwired && `${support}::tagged!(${identifier(name)}, ${payload} { ${arms.join(", ")} });`,
    ],
  ];
}

function customItem(custom: { name: string; repr: Type }, style: PlainRustStyle): Code {
  const name = identifier(custom.name);
  return [
    style.data(),
    style.copies && copied,
    repr("transparent"),
    `pub struct ${name}(pub ${spelt(custom.repr, style)});`,
    !style.unwired && `${support}::record!(${name} { 0 });`,
  ];
}

function objectItem(object: ObjectDecl, style: PlainRustStyle): Code {
  const name = identifier(object.name);
  return [
    annotations(object),
    style.object,
    object.align !== undefined && repr(`align(${object.align})`),
    style.unwired
      ? `pub struct ${name}(u32);`
      : [`pub struct ${name}(::bindcheck::Tracked);`, `${support}::object!(${name});`],
  ];
}

/** The newtypes, records, enums and objects. */
export function typeItems({ api, style }: Crate): Code[] {
  return [
    ...customsOf(api).map((custom) => customItem(custom, style)),
    ...api.records.map((record) => recordItem(record, style)),
    ...api.enums.flatMap((each) => (each.layout === "union" ? unionItems(each, style) : [enumItem(each, style)])),
    ...api.objects.map((object) => objectItem(object, style)),
  ];
}
