import {
  type EnumDecl,
  type Field,
  type Interface,
  type RecordDecl,
  type Signature,
  type Variant,
  declared,
  isPlainEnum,
  withoutDefaults,
} from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type LeafType, type Type, isIntegerKind, isLeaf, timeOf, typeSlug } from "../../model/type.js";
import { type Code, indent } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { skippedFields } from "../plan.js";
import { type TraitSyntax, traitExpression } from "../standard-traits.js";
import type { Owner, RubyStyle } from "./style.js";

export interface Context {
  readonly api: Interface;
  readonly style: RubyStyle;
  readonly timed?: true;
}

export function clause(head: string, body: Code): Code {
  return [head, indent(body, "  ")];
}

export function ended(head: string, body: Code): Code {
  return [clause(head, body), "end"];
}

function leafMethod({ kind }: LeafType): string {
  if (isIntegerKind(kind)) return "integer";
  return { f32: "f32", f64: "f64", bool: "boolean", string: "string", bytes: "binary" }[kind];
}

/** Ruby has no type for a duration, so that is a time too, as far after 1970. */
export function timeFrom(nanos: string): string {
  return `Time.at(0, ${nanos}, :nanosecond).utc`;
}

export function read(type: Type): string {
  if (timeOf(type)) return timeFrom("script.integer");
  return isLeaf(type) ? `script.${leafMethod(type)}` : `Consumer.read_${typeSlug(type)}(script)`;
}

export function write(type: Type, value: string): string {
  if (timeOf(type)) return `(out.expect(${value}, Time) && out.word((${value}.to_r * 10**9).to_i))`;
  return isLeaf(type) ? `out.${leafMethod(type)}(${value})` : `Consumer.write_${typeSlug(type)}(out, ${value})`;
}

const traitSyntax: TraitSyntax = { text: (value) => `${value}.to_s`, hash: (value) => `${value}.hash` };

/** A method's receiver is first among `args`. */
export function callExpression(signature: Signature, args: readonly string[], style: RubyStyle): string {
  if (signature.standard) return traitExpression(signature.standard, args, traitSyntax);
  const { owner } = signature;
  const [receiver, ...rest] =
    owner?.role === "method" ? args : [owner ? style.type(owner.object) : style.module, ...args];
  return `${receiver}.${style.callable(signature)}(${rest.join(", ")})`;
}

/** An instance of a record's, variant's or error's class. Its fields are read from the script unless given. */
export function construct(
  className: string,
  { fields }: { readonly fields: readonly Field[] },
  owner: Owner,
  style: RubyStyle,
  values: readonly string[] = fields.map((field) => read(field.type)),
): string {
  return `${className}.new(${style.fieldArguments(fields, values, owner).join(", ")})`;
}

export function recordValue(
  record: RecordDecl,
  style: RubyStyle,
  values: readonly string[] = record.fields.map(({ type }) => read(type)),
): string {
  return style.makeRecord?.(record, values) ?? construct(style.type(record.name), record, "record", style, values);
}

export function variantValue(declaration: EnumDecl, variant: Variant, style: RubyStyle, values?: string[]): string {
  const name = style.variant(declaration, variant);
  return isPlainEnum(declaration) ? name : construct(name, variant, "variant", style, values);
}

export function writeFields(fields: readonly Field[], value: string, owner: Owner, style: RubyStyle): Code {
  return fields.map((field) => write(field.type, `${value}.${style.field(field.name, owner)}`));
}

/** Reads a variant's place, and gives what `make` does for it. */
export function readChoice<T extends Variant>(variants: readonly T[], make: (variant: T) => string): Code {
  return [
    "case (place = script.integer)",
    variants.map((variant, index) => `when ${index} then ${make(variant)}`),
    "else place",
    "end",
  ];
}

export function writeItems(item: Type, items: string): string {
  return `out.counted(${items}, Array) { |item| ${write(item, "item")} }`;
}

function readBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return `${read(type.inner)} if script.boolean`;
    case "list":
      return `script.items { ${read(type.item)} }`;
    case "map":
      return `script.items { [${read(type.key)}, ${read(type.value)}] }.to_h${type.set ? ".keys.to_set" : ""}`;
    case "record": {
      const record = declared(api.records, type.name);
      const skipped = skippedFields(record).map(read);
      return [`value = ${recordValue(withoutDefaults(record), style)}`, skipped, "value"];
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(declaration.variants, (variant) => variantValue(declaration, variant, style));
    }
    case "object":
      return `HOLDINGS.lend(script.integer) { |serial| ${callExpression(probesOf(type.name).make, ["serial"], style)} }`;
    case "callback":
      return `HOLDINGS.watch(Scripted${type.name}.new(script.integer))`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return ["out.boolean(!value.nil?)", `${write(type.inner, "value")} unless value.nil?`];
    case "list":
      return writeItems(type.item, "value");
    case "map":
      if (type.set) return ended("out.counted(value, Set) do |key|", [write(type.key, "key"), "out.word(1)"]);
      return ended("out.counted(value, Hash) do |key, item|", [write(type.key, "key"), write(type.value, "item")]);
    case "record":
      return [
        `return unless out.expect(value, ${style.type(type.name)})`,
        writeFields(declared(api.records, type.name).fields, "value", "record", style),
      ];
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const arms = declaration.variants.map((variant, index) =>
        clause(`when ${style.variant(declaration, variant)}`, [
          `out.word(${index})`,
          writeFields(variant.fields, "value", "variant", style),
        ]),
      );
      return ["case value", arms, ended("else", "out.alien(value)")];
    }
    case "object":
      return [
        `return unless out.expect(value, ${style.type(type.name)})`,
        `HOLDINGS.hold(out, value, ${callExpression(probesOf(type.name).serial, ["value"], style)})`,
      ];
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  return !isLeaf(type) && ended(`def Consumer.read_${typeSlug(type)}(script)`, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  return !isLeaf(type) && ended(`def Consumer.write_${typeSlug(type)}(out, value)`, writeBody(type, context));
}
