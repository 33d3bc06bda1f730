import {
  type Field,
  type Interface,
  type RecordDecl,
  type Signature,
  type Variant,
  declared,
} from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type LeafType, type Type, isIntegerKind, isLeaf, typeSlug } from "../../model/type.js";
import { type Code, block, indent } from "../../support/code.js";
import { HarnessError, present } from "../../support/errors.js";
import { type JavaScriptStyle, type Property, objectLiteral } from "./style.js";

export interface Context {
  readonly api: Interface;
  readonly style: JavaScriptStyle;
  readonly timed?: true;
}

export function isBigInt({ kind, pointerSized }: Type, style: JavaScriptStyle): boolean {
  if (pointerSized && style.numberForSizes) return false;
  return (kind === "i64" && !style.numberForI64) || kind === "u64";
}

/** The class that holds a list of this type, where that is no `Array`. A custom type has a name, and so has none. */
function typedArray(item: Type, style: JavaScriptStyle, isTyped = style.typedArrays): string | undefined {
  if (!isTyped || item.custom !== undefined) return undefined;
  if (item.kind === "f32" || item.kind === "f64") return `Float${item.kind.slice(1)}Array`;
  if (!isIntegerKind(item.kind)) return undefined;
  const name = item.kind.startsWith("u") ? "Uint" : "Int";
  if (isBigInt(item, style)) return `Big${name}64Array`;
  return `${name}${item.pointerSized ? 32 : item.kind.slice(1)}Array`;
}

export function listOf(items: string, item: Type, style: JavaScriptStyle): string {
  const holder = typedArray(item, style);
  return holder ? `typed(${holder}, ${items})` : items;
}

export function readArgument(type: Type, style: JavaScriptStyle): string {
  const holder = type.kind === "list" && !type.custom && typedArray(type.item, style, style.takesViews);
  return holder ? `viewIfOdd(${holder}, ${read(type, style)})` : read(type, style);
}

function leafMethod(type: LeafType, style: JavaScriptStyle): string {
  if (isIntegerKind(type.kind)) return isBigInt(type, style) ? "bigint" : "integer";
  return type.kind === "bool" ? "boolean" : type.kind;
}

export function read(type: Type, style: JavaScriptStyle): string {
  return isLeaf(type) ? `script.${leafMethod(type, style)}()` : `read_${typeSlug(type)}(script)`;
}

export function write(type: Type, value: string, style: JavaScriptStyle): string {
  return isLeaf(type) ? `out.${leafMethod(type, style)}(${value});` : `write_${typeSlug(type)}(out, ${value});`;
}

/** With no `values`, they are read from the script. */
export function properties(fields: readonly Field[], style: JavaScriptStyle, values?: readonly string[]): Property[] {
  return fields.map(({ name, type }, at) => [
    style.field(name),
    values ? present(values[at], name) : read(type, style),
  ]);
}

export function recordValue(record: RecordDecl, style: JavaScriptStyle, values?: readonly string[]): string {
  const fields = properties(record.fields, style, values);
  return (
    style.makeRecord?.(
      record,
      fields.map(([, value]) => value),
    ) ?? objectLiteral(fields)
  );
}

export function freeFunction(signature: Signature, style: JavaScriptStyle): string {
  return style.callee?.(signature) ?? `api.${style.callable(signature.name)}`;
}

export function writeFields(fields: readonly Field[], owner: string, style: JavaScriptStyle): Code {
  return fields.map((field) => write(field.type, `${owner}.${style.field(field.name)}`, style));
}

/** Unlike an object literal or an assignment, `fromEntries` takes `__proto__` as a key like any other. */
export function mapOf(entries: string, style: JavaScriptStyle): string {
  return `${style.maps === "Map" ? "new Map" : "Object.fromEntries"}(${entries})`;
}

/** Reads a variant's place, and returns what `make` gives for it. */
export function readChoice<T extends Variant>(variants: readonly T[], make: (variant: T) => string): Code {
  const cases = variants.map((variant, index) => [`case ${index}:`, indent(`return ${make(variant)};`)]);
  return ["const place = script.integer();", block("switch (place)", cases), "return place;"];
}

function readBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return `return script.boolean() ? ${read(type.inner, style)} : null;`;
    case "list":
      return `return ${listOf(`script.items(() => ${read(type.item, style)})`, type.item, style)};`;
    case "map":
      return `return ${mapOf(`script.items(() => [${read(type.key, style)}, ${read(type.value, style)}])`, style)};`;
    case "record":
      return `return ${recordValue(declared(api.records, type.name), style)};`;
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(declaration.variants, (each) =>
        style.variant(declaration, each, properties(each.fields, style)),
      );
    }
    case "object":
      return `return session.lend(script.integer(), ${freeFunction(probesOf(type.name).make, style)});`;
    case "callback":
      return `return watch(new Scripted${type.name}(script.integer()));`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return ["out.boolean(value !== null);", `if (value !== null) ${write(type.inner, "value", style)}`];
    case "list": {
      const holder = typedArray(type.item, style);
      const items = holder ? `value instanceof ${holder} ? [...value] : value` : "value";
      return `for (const item of out.counted(${items})) ${write(type.item, "item", style)}`;
    }
    case "map": {
      const parse = `keys.${isLeaf(type.key) ? leafMethod(type.key, style) : "integer"}`;
      const entries = style.maps === "Map" ? "out.entries(value)" : `out.properties(value, ${parse})`;
      return block(`for (const [key, item] of ${entries})`, [
        write(type.key, "key", style),
        write(type.value, "item", style),
      ]);
    }
    case "record":
      return [
        "if (!out.expectObject(value)) return;",
        writeFields(declared(api.records, type.name).fields, "value", style),
      ];
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const arms = declaration.variants.map((variant, index) =>
        block(`if (${style.isVariant(declaration, variant)})`, [
          `out.word(${index});`,
          writeFields(variant.fields, "value", style),
          "return;",
        ]),
      );
      return [arms, "out.alien(value);"];
    }
    case "object":
      return [
        style.classless
          ? "if (!out.expectObject(value)) return;"
          : `if (!out.expect(value, value instanceof ${style.type(type.name)})) return;`,
        `session.hold(out, value, ${freeFunction(probesOf(type.name).serial, style)}(value));`,
      ];
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  return !isLeaf(type) && block(`function read_${typeSlug(type)}(script)`, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  return !isLeaf(type) && block(`function write_${typeSlug(type)}(out, value)`, writeBody(type, context));
}
