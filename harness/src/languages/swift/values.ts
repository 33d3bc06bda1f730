import {
  type EnumDecl,
  type Field,
  type Interface,
  type RecordDecl,
  type Signature,
  type Variant,
  declared,
  withoutDefaults,
} from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type LeafType, type Type, isIntegerKind, isLeaf, timeOf, typeSlug } from "../../model/type.js";
import { type Code, block, indent } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { skippedFields } from "../plan.js";
import type { SwiftStyle } from "./style.js";
import { timeFrom, writeTime } from "./time.js";
import { qualified, typeName } from "./types.js";

export interface Context {
  readonly api: Interface;
  readonly style: SwiftStyle;
  readonly timed?: true;
}

export function read(type: Type, style: SwiftStyle): string {
  if (!isLeaf(type)) return `read_${typeSlug(type)}(script)`;
  const time = timeOf(type);
  if (time) return timeFrom(time, `script.${type.kind}()`);
  if (type.kind === "bytes") return `${style.bytes}(script.bytes())`;
  return `script.${style.pointerSized ? typeSlug(type) : type.kind}()`;
}

export function write(type: Type, value: string): string {
  if (!isLeaf(type)) return `write_${typeSlug(type)}(out, ${value})`;
  const time = timeOf(type);
  if (time) return writeTime(time, value);
  if (type.kind === "bytes") return `out.bytes([UInt8](${value}))`;
  return `out.${isIntegerKind(type.kind) ? "integer" : type.kind}(${value})`;
}

export function readFields(fields: readonly Field[], style: SwiftStyle): string[] {
  return fields.map((field) => read(field.type, style));
}

export function labelled(fields: readonly Field[], values: readonly string[], style: SwiftStyle): string[] {
  return fields.map((field, place) => `${style.member(field.name)}: ${values[place]}`);
}

/** A case with its associated values, of which it may have none. */
export function caseWith(name: string, values: readonly string[]): string {
  return values.length === 0 ? name : `${name}(${values.join(", ")})`;
}

export function caseName({ error }: EnumDecl, { name }: Variant, style: SwiftStyle): string {
  return error ? style.errors.code(name) : style.variant(name);
}

export function variantValue(declaration: EnumDecl, variant: Variant, values: string[], style: SwiftStyle): string {
  const name = `${qualified(style.type(declaration.name))}.${caseName(declaration, variant, style)}`;
  return caseWith(name, labelled(variant.fields, values, style));
}

export function recordValue(record: RecordDecl, values: readonly string[], style: SwiftStyle): string {
  const made = style.makeRecord?.(record, values);
  if (made !== undefined) return `(try! ${made})`;
  return `${qualified(style.type(record.name))}(${labelled(record.fields, values, style).join(", ")})`;
}

function probeFunction(probe: Signature, style: SwiftStyle): string {
  if (style.callee === undefined) return qualified(style.member(probe.name));
  return `{ (argument: ${typeName(probe.params[0]?.type, style)}) in try! ${style.callee(probe)}(argument) }`;
}

export function switchOn(subject: string, arms: Code, otherwise: string): Code {
  return [`switch ${subject} {`, arms, `default: ${otherwise}`, "}"];
}

/** An arm that binds `leading` and the fields, runs `first`, and writes the fields. */
export function writingArm(name: string, leading: readonly string[], fields: readonly Field[], first: Code): Code {
  const bindings = [...leading, ...fields.map((_, place) => `field${place}`)].map((each) => `let ${each}`);
  return [
    `case ${caseWith(`.${name}`, bindings)}:`,
    indent([first, fields.map((field, place) => write(field.type, `field${place}`))]),
  ];
}

/** Reads a variant's place, and returns what `make` gives for it. */
export function readChoice<T extends Variant>(variants: readonly T[], make: (variant: T) => string): Code {
  const arms = variants.map((variant, index) => `case ${index}: return ${make(variant)}`);
  return switchOn("script.isize()", arms, "script.noSuchVariant()");
}

function readBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return [`if script.bool() { return .some(${read(type.inner, style)}) }`, "return .none"];
    case "list":
      return `script.list { ${read(type.item, style)} }`;
    case "map": {
      const entries = `script.map({ ${read(type.key, style)} }, { ${read(type.value, style)} })`;
      return type.set ? `Set(${entries}.keys)` : entries;
    }
    case "record": {
      const whole = declared(api.records, type.name);
      const record = withoutDefaults(whole);
      const made = recordValue(record, readFields(record.fields, style), style);
      const skipped = skippedFields(whole).map((each) => `_ = ${read(each, style)}`);
      return skipped.length > 0 ? [`let value = ${made}`, skipped, "return value"] : made;
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(declaration.variants, (variant) =>
        variantValue(declaration, variant, readFields(variant.fields, style), style),
      );
    }
    case "object":
      return `Bindcheck.session.lend(script, make: ${probeFunction(probesOf(type.name).make, style)})`;
    case "callback":
      return style.delegate ? `${typeName(type, style)}(Scripted${type.name}(script))` : `Scripted${type.name}(script)`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return [
        "guard case .some(let inner) = value else { return out.bool(false) }",
        "out.bool(true)",
        write(type.inner, "inner"),
      ];
    case "list":
      return `out.list(value) { item in ${write(type.item, "item")} }`;
    case "map":
      if (type.set) return ["out.list(Array(value)) { key in", indent([write(type.key, "key"), "out.bool(true)"]), "}"];
      return ["out.map(value) { key, item in", indent([write(type.key, "key"), write(type.value, "item")]), "}"];
    case "record": {
      const record = declared(api.records, type.name);
      return record.fields.map((each, at) =>
        write(each.type, `value.${style.field?.(record, at) ?? style.member(each.name)}`),
      );
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const arms = declaration.variants.map((variant, index) =>
        writingArm(caseName(declaration, variant, style), [], variant.fields, `out.word("${index}")`),
      );
      return switchOn("value", arms, "out.alien(value)");
    }
    case "object":
      return [
        `let serialOf = ${probeFunction(probesOf(type.name).serial, style)}`,
        "Bindcheck.session.hold(out, value, serial: serialOf(value))",
      ];
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  const head = `func read_${typeSlug(type)}(_ script: Reader) -> ${typeName(type, context.style)}`;
  return !isLeaf(type) && block(head, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  const head = `func write_${typeSlug(type)}(_ out: Writer, _ value: ${typeName(type, context.style)})`;
  return !isLeaf(type) && block(head, writeBody(type, context));
}
