import {
  type EnumDecl,
  type Field,
  type Interface,
  type RecordDecl,
  type Signature,
  type Variant,
  declared,
  isPlainEnum,
} from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type LeafType, type Type, isIntegerKind, isLeaf, typeSlug } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { HarnessError, present } from "../../support/errors.js";
import { unwrapped, wrapped } from "../carrier.js";
import type { CppStyle } from "./style.js";
import { typeName } from "./types.js";

export interface Context {
  readonly api: Interface;
  readonly style: CppStyle;
  readonly timed?: true;
}

function leafMethod({ kind }: LeafType): string {
  return kind === "bool" ? "boolean" : kind;
}

export function read(type: Type, style: CppStyle): string {
  return isLeaf(type) ? wrapped(type.kind, `script.${leafMethod(type)}()`, style) : `read_${typeSlug(type)}(script)`;
}

export function write(type: Type, value: string, style: CppStyle): string {
  if (!isLeaf(type)) return `write_${typeSlug(type)}(out, ${value});`;
  return `out.${isIntegerKind(type.kind) ? "integer" : leafMethod(type)}(${unwrapped(type.kind, value, style)});`;
}

/** For braces, in which C++ evaluates from left to right. */
export function readFields(fields: readonly Field[], style: CppStyle): string[] {
  return fields.map((field) => read(field.type, style));
}

export function writeFields(fields: readonly Field[], owner: string, style: CppStyle): Code {
  return fields.map((field) => write(field.type, style.field(owner, field.name), style));
}

export function variantValue(declaration: EnumDecl, variant: Variant, fields: string[], style: CppStyle): string {
  return isPlainEnum(declaration)
    ? `${style.qualified(declaration.name)}::${variant.name}`
    : present(style.variants, "the style's variants").make(declaration, variant, fields);
}

/** Reads a variant's place, and runs the statement that `leave` gives for it. */
export function readChoice<T extends Variant>(variants: readonly T[], leave: (variant: T) => string): Code {
  return block("switch (script.u32())", [
    variants.map((variant, index) => `case ${index}: ${leave(variant)};`),
    'default: script.broken("no such variant");',
  ]);
}

export function functionName(signature: Signature, style: CppStyle): string {
  return style.callee?.(signature) ?? style.qualified(style.callable(signature.name));
}

function readRecord(record: RecordDecl, style: CppStyle): Code {
  const fields = readFields(record.fields, style);
  if (style.makeRecord === undefined) return `return ${style.qualified(record.name)}{${fields.join(", ")}};`;
  // The arguments of a function are evaluated in any order.
  const locals = fields.map((_, place) => `field${place}`);
  return [fields.map((field, at) => `auto&& ${locals[at]} = ${field};`), `return ${style.makeRecord(record, locals)};`];
}

function probeName(object: string, probe: "make" | "serial", style: CppStyle): string {
  return functionName(probesOf(object)[probe], style);
}

function readBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  const filled = (step: Code): Code => [
    `${typeName(type, style)} value;`,
    block("for (auto count = script.u64(); count > 0; --count)", step),
    "return value;",
  ];
  switch (type.kind) {
    case "optional":
      return [
        "if (!script.boolean()) return {};",
        type.inner.kind === "callback"
          ? `return ${read(type.inner, style)};`
          : `return ${typeName(type, style)}(std::in_place, ${read(type.inner, style)});`,
      ];
    case "list":
      return filled(`value.push_back(${read(type.item, style)});`);
    case "map":
      return filled([
        `auto key = ${read(type.key, style)};`,
        `value.emplace(std::move(key), ${read(type.value, style)});`,
      ]);
    case "record":
      return readRecord(declared(api.records, type.name), style);
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(
        declaration.variants,
        (variant) => `return ${variantValue(declaration, variant, readFields(variant.fields, style), style)}`,
      );
    }
    case "object":
      return `return bindcheck::lend(script, &${probeName(type.name, "make", style)});`;
    case "callback":
      return `return ${typeName(type, style)}(static_cast<${style.qualified(type.name)}*>(new Scripted${type.name}(script)));`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeEnum(declaration: EnumDecl, style: CppStyle): Code {
  if (isPlainEnum(declaration)) {
    const arms = declaration.variants.map(
      (variant, index) => `if (value == ${variantValue(declaration, variant, [], style)}) return out.word("${index}");`,
    );
    return [arms, 'out.alien("the discriminant " + std::to_string(static_cast<long long>(value)));'];
  }
  const arms = declaration.variants.map((variant, index) =>
    block(
      `if (const auto* fields = ${present(style.variants, "the style's variants").pointer(declaration, variant)})`,
      [`out.word("${index}");`, writeFields(variant.fields, "(*fields)", style), "return;"],
    ),
  );
  return [arms, 'out.alien("no variant");'];
}

function writeBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return ["out.boolean(value.has_value());", `if (value.has_value()) ${write(type.inner, "*value", style)}`];
    case "list":
      return [
        "out.integer(value.size());",
        `for (const ${typeName(type.item, style)}& item : value) ${write(type.item, "item", style)}`,
      ];
    case "map":
      return [
        "out.integer(value.size());",
        block("for (const auto& entry : value)", [
          write(type.key, "entry.first", style),
          write(type.value, "entry.second", style),
        ]),
      ];
    case "record":
      return writeFields(declared(api.records, type.name).fields, "value", style);
    case "enum":
      return writeEnum(declared(api.enums, type.name), style);
    case "object":
      if (!style.movesObjects) return `bindcheck::hold(out, ${probeName(type.name, "serial", style)}(value), value);`;
      return [
        `auto& own = const_cast<${typeName(type, style)}&>(value);`,
        `const auto serial = ${probeName(type.name, "serial", style)}(own);`,
        "bindcheck::hold(out, serial, std::move(own));",
      ];
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

/** An object is lent as the very wrapper that the consumer holds. */
export function readerHead(type: Type, style: CppStyle): string {
  return `${typeName(type, style)}${type.kind === "object" ? "&" : ""} read_${typeSlug(type)}(Reader& script)`;
}

export function writerHead(type: Type, style: CppStyle): string {
  return `void write_${typeSlug(type)}(Writer& out, const ${typeName(type, style)}& value)`;
}

export function reader(type: Type, context: Context): Code {
  return !isLeaf(type) && block(readerHead(type, context.style), readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  return !isLeaf(type) && block(writerHead(type, context.style), writeBody(type, context));
}
