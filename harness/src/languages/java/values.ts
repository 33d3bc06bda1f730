import {
  type EnumDecl,
  type Field,
  type Interface,
  type Variant,
  declared,
  isPlainEnum,
  withoutDefaults,
} from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type LeafKind, type LeafType, type Type, isLeaf, reprOf, timeOf } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { skippedFields } from "../plan.js";
import { helperName } from "./helpers.js";
import type { JavaStyle } from "./style.js";
import { customClass, isArray, isListedKey, typeName } from "./types.js";

export interface Context {
  readonly api: Interface;
  /** All that the generator was given. */
  readonly whole: Interface;
  readonly style: JavaStyle;
  readonly timed?: true;
}

export function read(type: Type, style: JavaStyle): string {
  const custom = customClass(type, style);
  if (custom !== undefined) return `new ${custom}(${read(reprOf(type), style)})`;
  return isLeaf(type)
    ? `script.${timeOf(type) ?? type.kind.replace(/^u/, "i")}()`
    : `read_${helperName(type, style)}(script)`;
}

const unsignedClasses: Partial<Record<LeafKind, string>> = { u8: "Byte", u16: "Short", u32: "Integer" };

export function write(type: Type, value: string, style: JavaStyle): string {
  if (customClass(type, style) !== undefined) return write(reprOf(type), `${value}.${style.customField}`, style);
  if (!isLeaf(type)) return `write_${helperName(type, style)}(out, ${value});`;
  if (type.time) return `out.${timeOf(type)}(${value});`;
  if (type.kind === "u64") return `out.word(Long.toUnsignedString(${value}));`;
  const box = unsignedClasses[type.kind];
  return box ? `out.i64(${box}.toUnsignedLong(${value}));` : `out.${type.kind}(${value});`;
}

const readFields = (fields: readonly Field[], style: JavaStyle): string[] =>
  fields.map((field) => read(field.type, style));

/** A constant of an enum without data, or the class of a variant in one with data. */
export function variantName(declaration: EnumDecl, { name }: Variant, style: JavaStyle): string {
  return `${style.type(declaration.name)}.${isPlainEnum(declaration) ? style.constant(name) : style.variantClass(name, declaration)}`;
}

export function variantValue(declaration: EnumDecl, variant: Variant, fields: string[], style: JavaStyle): string {
  const name = variantName(declaration, variant, style);
  if (isPlainEnum(declaration)) return name;
  return fields.length === 0 && style.singleton ? `${name}.${style.singleton}` : `new ${name}(${fields.join(", ")})`;
}

export function readEnum(declaration: EnumDecl, style: JavaStyle): Code {
  const arms = declaration.variants.map(
    (variant, index) =>
      `case ${index} -> ${variantValue(declaration, variant, readFields(variant.fields, style), style)};`,
  );
  const otherwise = 'default -> throw new Broken("the script names a variant that does not exist");';
  return block("return switch (script.i32())", [arms, otherwise], ";");
}

/** For each variant that `value` may be: writes the words that `head` gives, then the fields, and returns. */
export function writeVariants(declaration: EnumDecl, head: (index: number) => string, style: JavaStyle): Code {
  return declaration.variants.map((variant, index) => {
    const name = variantName(declaration, variant, style);
    return block(`if (${isPlainEnum(declaration) ? `value == ${name}` : `value instanceof ${name} variant`})`, [
      `out.word("${head(index)}");`,
      variant.fields.map((field) => write(field.type, `variant.${style.variantField(field.name)}`, style)),
      "return;",
    ]);
  });
}

function readBody(type: Exclude<Type, LeafType>, { api, whole, style }: Context): Code {
  const name = typeName(type, style);
  switch (type.kind) {
    case "optional":
      return style.isNullable(type.inner)
        ? `return script.bool() ? ${read(type.inner, style)} : null;`
        : `return script.bool() ? Optional.of(${read(type.inner, style)}) : Optional.empty();`;
    case "list":
      return [
        isArray(type, style)
          ? [
              `${name} items = new ${typeName(type.item, style)}[script.i32()];`,
              `for (int at = 0; at < items.length; at++) items[at] = ${read(type.item, style)};`,
            ]
          : [
              `${name} items = new ArrayList<>();`,
              `for (int left = script.i32(); left > 0; left--) items.add(${read(type.item, style)});`,
            ],
        "return items;",
      ];
    case "map": {
      const key = isListedKey(type.key, style) ? "listed(script.bytes())" : read(type.key, style);
      const step = type.set
        ? [`entries.add(${key});`, "script.bool();"]
        : `entries.put(${key}, ${read(type.value, style)});`;
      return [
        `${name} entries = new LinkedHash${type.set ? "Set" : "Map"}<>();`,
        block("for (int left = script.i32(); left > 0; left--)", step),
        "return entries;",
      ];
    }
    case "record": {
      const record = declared(api.records, type.name);
      const made = `new ${name}(${readFields(withoutDefaults(record).fields, style).join(", ")})`;
      return [`var value = ${made};`, skippedFields(record).map((each) => `${read(each, style)};`), "return value;"];
    }
    case "enum":
      return readEnum(declared(api.enums, type.name), style);
    case "object":
      return [
        "int serial = script.i32();",
        `if (session.holdings.find(serial) instanceof ${name} held) return held;`,
        `return session.holdings.keep(serial, ${style.callee(probesOf(type.name).make, whole)}(serial));`,
      ];
    case "callback":
      return `return session.collector.watch(new Scripted${type.name}(script.i32()));`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeBody(type: Exclude<Type, LeafType>, { api, whole, style }: Context): Code {
  switch (type.kind) {
    case "optional": {
      const [test, inner] = style.isNullable(type.inner)
        ? ["value != null", "value"]
        : ["value.isPresent()", "value.get()"];
      return [`out.bool(${test});`, `if (${test}) ${write(type.inner, inner, style)}`];
    }
    case "list":
      return [
        `out.i32(value.${isArray(type, style) ? "length" : "size()"});`,
        `for (var item : value) ${write(type.item, "item", style)}`,
      ];
    case "map": {
      const writeKey = (key: string): string =>
        write(type.key, isListedKey(type.key, style) ? `unlisted(${key})` : key, style);
      return [
        "out.i32(value.size());",
        type.set
          ? block("for (var key : value)", [writeKey("key"), "out.bool(true);"])
          : block("for (var entry : value.entrySet())", [
              writeKey("entry.getKey()"),
              write(type.value, "entry.getValue()", style),
            ]),
      ];
    }
    case "record":
      return declared(api.records, type.name).fields.map((field) =>
        write(field.type, `value.${style.recordField(field.name)}`, style),
      );
    case "enum":
      return [writeVariants(declared(api.enums, type.name), String, style), "out.alien(value);"];
    case "object":
      return `session.hold(out, value, ${style.callee(probesOf(type.name).serial, whole)}(value));`;
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  const head = `static ${typeName(type, context.style)} read_${helperName(type, context.style)}(Reader script)`;
  return !isLeaf(type) && block(head, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  if (isLeaf(type)) return false;
  const mayBeNull = type.kind === "optional" && context.style.isNullable(type.inner);
  return block(
    `static void write_${helperName(type, context.style)}(Writer out, ${typeName(type, context.style)} value)`,
    [!mayBeNull && block("if (value == null)", ["out.alien(null);", "return;"]), writeBody(type, context)],
  );
}
