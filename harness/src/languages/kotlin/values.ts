import {
  type EnumDecl,
  type Field,
  type Interface,
  type Variant,
  declared,
  withoutDefaults,
} from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type LeafKind, type LeafType, type Type, isLeaf, isScalar, timeOf, typeSlug } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { unwrapped, wrapped } from "../carrier.js";
import { jvmTimeTypes } from "../jvm.js";
import { skippedFields } from "../plan.js";
import type { KotlinStyle } from "./style.js";

export interface Context {
  readonly api: Interface;
  readonly style: KotlinStyle;
  readonly timed?: true;
}

const leafTypes: Readonly<Record<LeafKind, string>> = {
  i8: "Byte",
  i16: "Short",
  i32: "Int",
  i64: "Long",
  u8: "UByte",
  u16: "UShort",
  u32: "UInt",
  u64: "ULong",
  f32: "Float",
  f64: "Double",
  bool: "Boolean",
  string: "String",
  bytes: "ByteArray",
};

/** Whether this list is an `IntArray` or the like. */
export function isPrimitiveArray({ item }: Extract<Type, { kind: "list" }>, style: KotlinStyle): boolean {
  return style.primitiveArrays === true && isScalar(item);
}

export function typeName(type: Type, style: KotlinStyle): string {
  const time = timeOf(type);
  if (time) return jvmTimeTypes[time];
  if (isLeaf(type)) return style.carriers?.[type.kind]?.type ?? leafTypes[type.kind];
  switch (type.kind) {
    case "optional":
      return typeName(type.inner, style).replace(/\??$/, "?");
    case "list":
      return isPrimitiveArray(type, style)
        ? `${typeName(type.item, style)}Array`
        : `List<${typeName(type.item, style)}>`;
    case "map":
      if (type.set) return `Set<${typeName(type.key, style)}>`;
      return `Map<${typeName(type.key, style)}, ${typeName(type.value, style)}>`;
    case "record":
    case "enum":
    case "object":
    case "callback":
      return style.type(type.name);
    case "iterator":
      throw new HarnessError("an iterator's type is never spelled");
  }
}

export function read(type: Type, style: KotlinStyle): string {
  const time = timeOf(type);
  if (time) return `script.${time}()`;
  return isLeaf(type) ? wrapped(type.kind, `script.${type.kind}()`, style) : `read_${typeSlug(type)}(script)`;
}

export function write(type: Type, value: string, style: KotlinStyle): string {
  const time = timeOf(type);
  if (time) return `out.${time}(${value})`;
  return isLeaf(type)
    ? `out.${type.kind}(${unwrapped(type.kind, value, style)})`
    : `write_${typeSlug(type)}(out, ${value})`;
}

type FieldValue = (type: Type, place: number) => string;

/** A call of a record's, variant's or error's class. */
export function construct(
  callee: string,
  fields: readonly Field[],
  style: KotlinStyle,
  value: FieldValue = (type) => read(type, style),
): string {
  if (style.singletons && fields.length === 0) return callee;
  return `${callee}(${fields.map((field, place) => `${style.member(field.name)} = ${value(field.type, place)}`).join(", ")})`;
}

/** Whether the variant is an object or an entry, and no class. Each exception has a stack trace of its own. */
export function isSingleton({ error }: EnumDecl, { fields }: Variant): boolean {
  return fields.length === 0 && !error;
}

export function variantValue(declaration: EnumDecl, variant: Variant, style: KotlinStyle, value?: FieldValue): string {
  const name = style.variant(declaration, variant);
  return isSingleton(declaration, variant) ? name : construct(name, variant.fields, style, value);
}

export function writeFields(fields: readonly Field[], owner: string, style: KotlinStyle): Code {
  return fields.map((field) => write(field.type, `${owner}.${style.member(field.name)}`, style));
}

/** Reads a variant's place, and returns what `make` gives for it. */
export function readChoice<T extends Variant>(variants: readonly T[], make: (variant: T) => string): Code {
  return block("when (script.i32())", [
    variants.map((variant, index) => `${index} -> return ${make(variant)}`),
    'else -> throw Broken("the script names a variant that does not exist")',
  ]);
}

// Plain loops with every type stated compile faster than the standard library's inline functions.
function readBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return `return if (script.bool()) ${read(type.inner, style)} else null`;
    case "list":
      if (isPrimitiveArray(type, style))
        return `return ${typeName(type, style)}(script.i32()) { ${read(type.item, style)} }`;
      return [
        `val items = Array${typeName(type, style)}()`,
        `for (place in 1..script.i32()) items.add(${read(type.item, style)})`,
        "return items",
      ];
    case "map":
      return [
        `val entries = LinkedHashMap<${typeName(type.key, style)}, ${typeName(type.value, style)}>()`,
        `for (place in 1..script.i32()) entries.put(${read(type.key, style)}, ${read(type.value, style)})`,
        type.set ? "return LinkedHashSet(entries.keys)" : "return entries",
      ];
    case "record": {
      const record = declared(api.records, type.name);
      const made = construct(style.type(type.name), withoutDefaults(record).fields, style);
      const skipped = skippedFields(record).map((each) => read(each, style));
      return skipped.length > 0 ? [`val value = ${made}`, skipped, "return value"] : `return ${made}`;
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(declaration.variants, (variant) => variantValue(declaration, variant, style));
    }
    case "object": {
      const made = `Consumer.holdings.keep(serial, ${style.callee(probesOf(type.name).make)}(${wrapped("u32", "serial.toUInt()", style)}))`;
      return [
        "val serial = script.i32()",
        `return (Consumer.holdings.find(serial) ?: ${made}) as ${style.type(type.name)}`,
      ];
    }
    case "callback":
      return `return Consumer.collector.watch(Scripted${type.name}(script.i32()))`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

export function writeItems(item: Type, list: string, style: KotlinStyle): Code {
  return [`out.i32(${list}.size)`, `for (item in ${list}) ${write(item, "item", style)}`];
}

function writeVariant(declaration: EnumDecl, variant: Variant, index: number, style: KotlinStyle): Code {
  const name = style.variant(declaration, variant);
  if (isSingleton(declaration, variant)) return `value === ${name} -> out.i32(${index})`;
  return block(`value is ${name} ->`, [`out.i32(${index})`, writeFields(variant.fields, "value", style)]);
}

function writeBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return ["out.bool(value != null)", `if (value != null) ${write(type.inner, "value", style)}`];
    case "list":
      return writeItems(type.item, "value", style);
    case "map":
      if (type.set)
        return ["out.i32(value.size)", block("for (key in value)", [write(type.key, "key", style), "out.bool(true)"])];
      return [
        "out.i32(value.size)",
        block("for (entry in value.entries)", [
          write(type.key, "entry.key", style),
          write(type.value, "entry.value", style),
        ]),
      ];
    case "record":
      return writeFields(declared(api.records, type.name).fields, "value", style);
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const arms = declaration.variants.map((variant, index) => writeVariant(declaration, variant, index, style));
      return block("when", [arms, "else -> out.alien(value)"]);
    }
    case "object":
      return `Consumer.hold(out, value, ${style.callee(probesOf(type.name).serial)}(value).toInt())`;
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  const head = `fun read_${typeSlug(type)}(script: Reader): ${typeName(type, context.style)}`;
  return !isLeaf(type) && block(head, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  const head = `fun write_${typeSlug(type)}(out: Writer, value: ${typeName(type, context.style)})`;
  return !isLeaf(type) && block(head, writeBody(type, context));
}
