import {
  type EnumDecl,
  type Field,
  type Signature,
  type Variant,
  declared,
  isPlainEnum,
} from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type LeafType, type Type, isLeaf, typeSlug } from "../../model/type.js";
import type { Code } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { unwrapped, wrapped } from "../carrier.js";
import type { GoStyle } from "./style.js";
import { type Context, braces, goType, switchOn } from "./types.js";

function leafMethod({ kind }: LeafType): string {
  return kind.charAt(0).toUpperCase() + kind.slice(1);
}

export function read(type: Type, style: GoStyle): string {
  return isLeaf(type) ? wrapped(type.kind, `script.${leafMethod(type)}()`, style) : `read_${typeSlug(type)}(script)`;
}

export function write(type: Type, value: string, style: GoStyle): string {
  return isLeaf(type)
    ? `out.${leafMethod(type)}(${unwrapped(type.kind, value, style)})`
    : `write_${typeSlug(type)}(out, ${value})`;
}

/** Go makes the calls in an expression from left to right, so these can stand together in one. */
export function readFields(fields: readonly Field[], style: GoStyle): string[] {
  return fields.map((field) => read(field.type, style));
}

export function writeFields(fields: readonly Field[], owner: "value" | "error", { style }: Context): Code {
  return fields.map((field) => write(field.type, `value.${style.field(field.name, owner)}`, style));
}

export function writeItems(item: Type, style: GoStyle): Code {
  return ["out.Int(len(value))", braces("for _, item := range value", write(item, "item", style))];
}

/** Reads a variant's place, and returns what `make` gives for it. */
export function readChoice<T extends Variant>(
  variants: readonly T[],
  make: (variant: T) => string,
  rawType?: string,
): Code {
  const arms = variants.map((variant, index) => [`case ${index}`, `return ${make(variant)}`] as const);
  if (rawType === undefined) return [switchOn("script.Int()", arms), "panic(bindcheck.NoVariant())"];
  // An audit names a place that no variant has.
  return ["place := script.Int()", switchOn("place", arms), `return ${rawType}(place)`];
}

function callProbe(probe: Signature, argument: string, { style, whole }: Context): Code {
  const call = style.call(probe, [argument], whole);
  if (!style.isFallible(probe)) return `probed := ${call}`;
  return [`probed, err := ${call}`, braces("if err != nil", "panic(err)")];
}

function releaser(type: Type, context: Context): string {
  const release = context.style.release?.(`held.(${goType(type, context)})`);
  return release === undefined ? "nil" : `func(held any) { ${release} }`;
}

function readBody(type: Exclude<Type, LeafType>, context: Context): Code {
  const { api, style } = context;
  const spelt = goType(type, context);
  switch (type.kind) {
    case "optional":
      return [
        braces("if !script.Bool()", "return nil"),
        `value := ${read(type.inner, style)}`,
        `return ${style.isNilable(type.inner, api) ? "" : "&"}value`,
      ];
    case "list":
      return [
        `value := make(${spelt}, script.Int())`,
        braces("for at := range value", `value[at] = ${read(type.item, style)}`),
        "return value",
      ];
    case "map":
      return [
        `value := ${spelt}{}`,
        braces("for range script.Int()", [
          `key := ${read(type.key, style)}`,
          `value[key] = ${read(type.value, style)}`,
        ]),
        "return value",
      ];
    case "record": {
      const declaration = declared(api.records, type.name);
      return `return ${style.makeRecord(declaration, readFields(declaration.fields, style))}`;
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(
        declaration.variants,
        (variant) =>
          isPlainEnum(declaration)
            ? style.variant(declaration, variant)
            : style.makeVariant(declaration, variant, readFields(variant.fields, style)),
        isPlainEnum(declaration) ? goType(type, context) : undefined,
      );
    }
    case "object":
      return [
        braces("create := func(serial uint32) any", [
          callProbe(probesOf(type.name).make, "serial", context),
          "return probed",
        ]),
        `return bindcheck.Lend(script, create, ${releaser(type, context)}).(${spelt})`,
      ];
    case "callback":
      return `return &scripted${type.name}{bindcheck.Watch(script)}`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeVariant(declaration: EnumDecl, context: Context): Code {
  const arms = declaration.variants.map((variant, index): [string, Code] => [
    `case ${context.style.variant(declaration, variant)}`,
    [`out.Int(${index})`, writeFields(variant.fields, "value", context)],
  ]);
  const subject = isPlainEnum(declaration) ? "value" : "value := value.(type)";
  return switchOn(subject, [...arms, ["default", "out.Alien(value)"]]);
}

function writeBody(type: Exclude<Type, LeafType>, context: Context): Code {
  const { api, style } = context;
  switch (type.kind) {
    case "optional":
      return braces(
        "if out.Bool(value != nil)",
        write(type.inner, style.isNilable(type.inner, api) ? "value" : "*value", style),
      );
    case "list":
      return writeItems(type.item, style);
    case "map":
      return [
        "out.Int(len(value))",
        braces("for key, item := range value", [write(type.key, "key", style), write(type.value, "item", style)]),
      ];
    case "record":
      return [
        style.closesRecords && "defer value.Close()",
        writeFields(declared(api.records, type.name).fields, "value", context),
      ];
    case "enum":
      return writeVariant(declared(api.enums, type.name), context);
    case "object":
      return [
        braces("if value == nil", ["out.Alien(value)", "return"]),
        callProbe(probesOf(type.name).serial, "value", context),
        `bindcheck.Hold(out, probed, value, ${releaser(type, context)})`,
      ];
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  const head = `func read_${typeSlug(type)}(script *Reader) ${goType(type, context)}`;
  return !isLeaf(type) && braces(head, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  const head = `func write_${typeSlug(type)}(out *Writer, value ${goType(type, context)})`;
  return !isLeaf(type) && braces(head, writeBody(type, context));
}
