import { type Field, type Interface, type Variant, declared } from "../../model/interface.js";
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

export function isBigInt({ kind }: Type): boolean {
  return kind === "i64" || kind === "u64";
}

function leafMethod(type: LeafType): string {
  if (isIntegerKind(type.kind)) return isBigInt(type) ? "bigint" : "integer";
  return type.kind === "bool" ? "boolean" : type.kind;
}

export function read(type: Type): string {
  return isLeaf(type) ? `script.${leafMethod(type)}()` : `read_${typeSlug(type)}(script)`;
}

export function write(type: Type, value: string): string {
  return isLeaf(type) ? `out.${leafMethod(type)}(${value});` : `write_${typeSlug(type)}(out, ${value});`;
}

/** With no `values`, they are read from the script. */
export function properties(fields: readonly Field[], style: JavaScriptStyle, values?: readonly string[]): Property[] {
  return fields.map(({ name, type }, at) => [style.field(name), values ? present(values[at], name) : read(type)]);
}

export function writeFields(fields: readonly Field[], owner: string, style: JavaScriptStyle): Code {
  return fields.map((field) => write(field.type, `${owner}.${style.field(field.name)}`));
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
      return `return script.boolean() ? ${read(type.inner)} : null;`;
    case "list":
      return `return script.items(() => ${read(type.item)});`;
    case "map":
      return `return ${mapOf(`script.items(() => [${read(type.key)}, ${read(type.value)}])`, style)};`;
    case "record":
      return `return ${objectLiteral(properties(declared(api.records, type.name).fields, style))};`;
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(declaration.variants, (each) =>
        style.variant(declaration, each, properties(each.fields, style)),
      );
    }
    case "object":
      return `return session.lend(script.integer(), api.${style.callable(probesOf(type.name).make.name)});`;
    case "callback":
      return `return watch(new Scripted${type.name}(script.integer()));`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return ["out.boolean(value !== null);", `if (value !== null) ${write(type.inner, "value")}`];
    case "list":
      return `for (const item of out.counted(value)) ${write(type.item, "item")}`;
    case "map": {
      const parse = `keys.${isLeaf(type.key) ? leafMethod(type.key) : "integer"}`;
      const entries = style.maps === "Map" ? "out.entries(value)" : `out.properties(value, ${parse})`;
      return block(`for (const [key, item] of ${entries})`, [write(type.key, "key"), write(type.value, "item")]);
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
        `if (!out.expect(value, value instanceof ${style.type(type.name)})) return;`,
        `session.hold(out, value, api.${style.callable(probesOf(type.name).serial.name)}(value));`,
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
