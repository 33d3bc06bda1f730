import { pascalCase } from "change-case";
import {
  type Field,
  type Interface,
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
import type { DotnetStyle } from "./style.js";
import { builtType, declaredType } from "./types.js";

export interface Context {
  readonly api: Interface;
  readonly style: DotnetStyle;
  readonly timed?: true;
}

export function read(type: Type, style: DotnetStyle): string {
  if (!isLeaf(type)) return `Read_${typeSlug(type)}(script)`;
  const cast = type.pointerSized && style.pointerSized ? `(${declaredType(type, style)})` : "";
  return `${cast}script.${pascalCase(timeOf(type) ?? type.kind)}()`;
}

export function write(type: Type, value: string): string {
  if (!isLeaf(type)) return `Write_${typeSlug(type)}(output, ${value});`;
  return `output.${pascalCase(timeOf(type) ?? (isIntegerKind(type.kind) ? "integer" : type.kind))}(${value});`;
}

/** A record, a variant or an error, with its fields from the script. */
export function construct(name: string, fields: readonly Field[], style: DotnetStyle): string {
  return `new ${name}(${fields.map((field) => read(field.type, style)).join(", ")})`;
}

/** Reads a variant's place, and returns what `make` gives for it. */
export function readChoice<T extends Variant>(
  variants: readonly T[],
  make: (variant: T) => string,
  rawType?: string,
): Code {
  return block("switch (script.I32())", [
    variants.map((variant, index) => `case ${index}: return ${make(variant)};`),
    // An audit names a place that no variant has.
    rawType === undefined
      ? 'default: throw new BrokenException("the script names an unknown variant");'
      : `case var raw: return (${rawType})raw;`,
  ]);
}

function readBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return `return script.Bool() ? ${read(type.inner, style)} : null;`;
    case "list":
      return [
        "var count = script.I32();",
        `var items = new List<${declaredType(type.item, style)}>(count);`,
        `while (items.Count < count) items.Add(${read(type.item, style)});`,
        "return items.ToArray();",
      ];
    case "map":
      return [
        `var entries = new ${builtType(type, style)}();`,
        `for (var left = script.I32(); left > 0; left--) entries.Add(${read(type.key, style)}, ${read(type.value, style)});`,
        "return entries;",
      ];
    case "record": {
      const whole = declared(api.records, type.name);
      const record = withoutDefaults(whole);
      const made = style.makeRecord?.(
        record,
        record.fields.map((field) => read(field.type, style)),
      );
      const value = made ?? construct(style.type(type.name), record.fields, style);
      const skipped = skippedFields(whole).map((each) => `_ = ${read(each, style)};`);
      return skipped.length > 0 ? [`var value = ${value};`, skipped, "return value;"] : `return ${value};`;
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(
        declaration.variants,
        (variant) => {
          const name = style.variant(declaration, variant);
          return isPlainEnum(declaration) ? name : construct(name, variant.fields, style);
        },
        isPlainEnum(declaration) ? declaredType(type, style) : undefined,
      );
    }
    case "object":
      return `return session.Held.Lend(script.U32(), ${style.callee(probesOf(type.name).make)});`;
    case "callback":
      return `return session.Held.Watch(new Scripted${type.name}(script.I32()));`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeFields(owner: Pick<Variant, "name" | "fields">, value: string, style: DotnetStyle): Code {
  return owner.fields.map((field) => write(field.type, `${value}.${style.field(field.name, owner.name)}`));
}

function writeEnum(name: string, { api, style }: Context): Code {
  const declaration = declared(api.enums, name);
  const arms = declaration.variants.map((variant, index) => [
    `case ${style.variant(declaration, variant)}${variant.fields.length > 0 ? " variant" : ""}:`,
    indent([`output.Integer(${index});`, writeFields(variant, "variant", style), "break;"]),
  ]);
  return block("switch (value)", [arms, "default:", indent(["output.Alien(value);", "break;"])]);
}

function writeBody(type: Exclude<Type, LeafType>, context: Context): Code {
  const { api, style } = context;
  const notNull = "if (!output.Expect(value)) return;";
  switch (type.kind) {
    case "optional":
      return ["output.Bool(value is not null);", `if (value is { } inner) ${write(type.inner, "inner")}`];
    case "list":
      return [notNull, "output.Integer(value.Count);", `foreach (var item in value) ${write(type.item, "item")}`];
    case "map":
      return [
        notNull,
        "output.Integer(value.Count);",
        block("foreach (var entry in value)", [write(type.key, "entry.Key"), write(type.value, "entry.Value")]),
      ];
    case "record":
      return [notNull, writeFields(declared(api.records, type.name), "value", style)];
    case "enum":
      return writeEnum(type.name, context);
    case "object":
      return [notNull, `output.Integer(session.Held.Hold(${style.callee(probesOf(type.name).serial)}(value), value));`];
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  const head = `static ${builtType(type, context.style)} Read_${typeSlug(type)}(Reader script)`;
  return !isLeaf(type) && block(head, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  const { style } = context;
  const taken = type.kind === "list" ? `IReadOnlyList<${declaredType(type.item, style)}>` : declaredType(type, style);
  const head = `static void Write_${typeSlug(type)}(Writer output, ${taken} value)`;
  return !isLeaf(type) && block(head, writeBody(type, context));
}
