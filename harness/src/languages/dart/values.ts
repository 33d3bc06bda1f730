import {
  type Field,
  type Interface,
  type RecordDecl,
  type Variant,
  declared,
  isPlainEnum,
  withoutDefaults,
} from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type LeafType, type Type, isIntegerKind, isLeaf, timeOf, typeSlug } from "../../model/type.js";
import { type Code, block, indent } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { skippedFields } from "../plan.js";
import type { DartStyle, Holder } from "./style.js";

export interface Context {
  readonly api: Interface;
  readonly style: DartStyle;
  readonly timed?: true;
}

export function dartType(type: Type, style: DartStyle): string {
  const time = timeOf(type);
  if (time) return time === "timestamp" ? "DateTime" : "Duration";
  if (isLeaf(type)) {
    const { kind } = type;
    if (isIntegerKind(kind)) return "int";
    return { f32: "double", f64: "double", bool: "bool", string: "String", bytes: style.bytes ?? "Uint8List" }[kind];
  }
  switch (type.kind) {
    case "optional":
      return dartType(type.inner, style).replace(/\??$/, "?");
    case "list":
      return `List<${dartType(type.item, style)}>`;
    case "iterator":
      return `Iterable<${dartType(type.item, style)}>`;
    case "map":
      return `Map<${dartType(type.key, style)}, ${dartType(type.value, style)}>`;
    case "record":
    case "enum":
    case "object":
    case "callback":
      return style.type(type.name);
  }
}

function leafMethod(type: LeafType): string {
  const kind = timeOf(type) ?? type.kind;
  if (isIntegerKind(kind) && kind !== "u64") return "integer";
  return kind === "bool" ? "boolean" : kind;
}

export function read(type: Type): string {
  return isLeaf(type) ? `script.${leafMethod(type)}()` : `read_${typeSlug(type)}(script)`;
}

export function write(type: Type, value: string): string {
  return isLeaf(type) ? `out.${leafMethod(type)}(${value});` : `write_${typeSlug(type)}(out, ${value});`;
}

/** A call of a class's constructor. With no `values`, they are read from the script. */
export function construct(
  holder: Holder,
  callee: string,
  fields: readonly Field[],
  style: DartStyle,
  values?: readonly string[],
): string {
  const label = (field: Field): string => (style.namedFields.includes(holder) ? `${style.field(field.name)}: ` : "");
  return `${callee}(${fields.map((field, at) => label(field) + (values?.[at] ?? read(field.type))).join(", ")})`;
}

export function writeFields(fields: readonly Field[], owner: string, style: DartStyle): Code {
  return fields.map((field) => write(field.type, `${owner}.${style.field(field.name)}`));
}

/** Reads a variant's place, and returns what `make` gives for it. */
export function readChoice<T extends Variant>(variants: readonly T[], make: (variant: T) => string): Code {
  const arms = variants.map((each, index) => `${index === variants.length - 1 ? "_" : index} => ${make(each)},`);
  return block("return switch (script.integer())", arms, ";");
}

function releaser(type: Type, style: DartStyle): string {
  return `(${dartType(type, style)} value) ${style.release ? `=> ${style.release}` : "{}"}`;
}

/** With no `values`, they are read from the script. */
export function recordValue(record: RecordDecl, style: DartStyle, values?: readonly string[]): string {
  const { name, fields } = record;
  const made =
    style.makeRecord?.(record, values ?? fields.map(({ type }) => read(type))) ??
    construct("record", style.type(name), fields, style, values);
  return style.releasesRecords ? `script.own(${made}, ${releaser({ kind: "record", name }, style)})` : made;
}

function readBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return `return script.boolean() ? ${read(type.inner)} : null;`;
    case "list":
      return `return script.items(() => ${read(type.item)});`;
    case "map":
      return `return script.entries(() => ${read(type.key)}, () => ${read(type.value)});`;
    case "record": {
      const record = declared(api.records, type.name);
      const skipped = skippedFields(record).map((each) => `${read(each)};`);
      return [`final value = ${recordValue(withoutDefaults(record), style)};`, skipped, "return value;"];
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(declaration.variants, (variant) => {
        const name = style.variant(declaration, variant);
        return isPlainEnum(declaration) ? name : construct("variant", name, variant.fields, style);
      });
    }
    case "object": {
      const make = `api.${style.callable(probesOf(type.name).make.name)}`;
      return `return session.lend(script.integer(), ${make}, ${releaser(type, style)});`;
    }
    case "callback":
      return `return watch(Scripted${type.name}(script.integer()));`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return ["out.boolean(value != null);", `if (value != null) ${write(type.inner, "value")}`];
    case "list":
      return block("for (final item in out.counted(value))", write(type.item, "item"));
    case "map":
      return block("for (final entry in out.counted(value.entries))", [
        write(type.key, "entry.key"),
        write(type.value, "entry.value"),
      ]);
    case "record":
      return [
        writeFields(declared(api.records, type.name).fields, "value", style),
        style.releasesRecords && `${style.release};`,
      ];
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const arms = declaration.variants.map((variant, index) => [
        `case ${style.variant(declaration, variant)}${isPlainEnum(declaration) ? "" : "()"}:`,
        indent([`out.word(${index});`, writeFields(variant.fields, "value", style)]),
      ]);
      return block("switch (value)", arms);
    }
    case "object": {
      const serial = `api.${style.callable(probesOf(type.name).serial.name)}(value)`;
      return `session.hold(out, value, ${serial}, ${releaser(type, style)});`;
    }
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  const head = `${dartType(type, context.style)} read_${typeSlug(type)}(Reader script)`;
  return !isLeaf(type) && block(head, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  const head = `void write_${typeSlug(type)}(Writer out, ${dartType(type, context.style)} value)`;
  return !isLeaf(type) && block(head, writeBody(type, context));
}
