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
import { type Code, indent } from "../../support/code.js";
import { HarnessError } from "../../support/errors.js";
import { skippedFields } from "../plan.js";
import type { PythonStyle } from "./style.js";
import { type TimeStyle, timeFrom, writeTime } from "./time.js";

export interface Context {
  readonly api: Interface;
  readonly style: PythonStyle;
  readonly timed?: true;
}

export function suite(head: string, body: Code): Code {
  return [`${head}:`, indent(body)];
}

function leafMethod({ kind }: LeafType): string {
  if (isIntegerKind(kind)) return "integer";
  return { f32: "f32", f64: "f64", bool: "boolean", string: "string", bytes: "binary" }[kind];
}

export function read(type: Type, style: TimeStyle): string {
  const time = timeOf(type);
  if (time) return timeFrom(time, "script.integer()", style);
  return isLeaf(type) ? `script.${leafMethod(type)}()` : `read_${typeSlug(type)}(script)`;
}

export function write(type: Type, value: string, style: TimeStyle): string {
  const time = timeOf(type);
  if (time) return writeTime(time, value, style);
  return isLeaf(type) ? `out.${leafMethod(type)}(${value})` : `write_${typeSlug(type)}(out, ${value})`;
}

/** A call of a record's, variant's or error's class. */
export function construct(
  callee: string,
  fields: readonly Field[],
  style: PythonStyle,
  value: (type: Type, place: number) => string = (type) => read(type, style),
): string {
  return `${callee}(${fields.map((field, place) => `${style.field(field.name)}=${value(field.type, place)}`).join(", ")})`;
}

/** Its fields are read from the script unless given. */
export function recordValue(
  record: RecordDecl,
  style: PythonStyle,
  values: readonly string[] = record.fields.map(({ type }) => read(type, style)),
): string {
  return (
    style.makeRecord?.(record, values) ??
    construct(style.type(record.name), record.fields, style, (_, place) => `${values[place]}`)
  );
}

export function writeFields(fields: readonly Field[], owner: string, style: PythonStyle): Code {
  return fields.map((field) => write(field.type, `${owner}.${style.field(field.name)}`, style));
}

/** Reads a variant's place, and returns what `make` gives for it. An audit names others, which stay numbers. */
export function readChoice<T extends Variant>(variants: readonly T[], make: (variant: T) => string): Code {
  return suite("match script.integer()", [
    variants.map((variant, index) => suite(`case ${index}`, `return ${make(variant)}`)),
    suite("case raw", "return raw"),
  ]);
}

function readBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return `return ${read(type.inner, style)} if script.boolean() else None`;
    case "list":
      return `return script.items(lambda: ${read(type.item, style)})`;
    case "map":
      if (type.set) return `return set(script.entries(lambda: ${read(type.key, style)}, script.boolean))`;
      return `return script.entries(lambda: ${read(type.key, style)}, lambda: ${read(type.value, style)})`;
    case "record": {
      const record = declared(api.records, type.name);
      const skipped = skippedFields(record).map((each) => read(each, style));
      return [`value = ${recordValue(withoutDefaults(record), style)}`, skipped, "return value"];
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      return readChoice(declaration.variants, (variant) => {
        const name = style.variant(declaration, variant);
        return isPlainEnum(declaration) ? name : construct(name, variant.fields, style);
      });
    }
    case "object":
      return `return session.lend(script.integer(), api.${style.callable(probesOf(type.name).make.name)})`;
    case "callback":
      return `return session.watch(Scripted${type.name}(script.integer()))`;
    case "iterator":
      throw new HarnessError("an iterator cannot be passed to Rust");
  }
}

function writeBody(type: Exclude<Type, LeafType>, { api, style }: Context): Code {
  switch (type.kind) {
    case "optional":
      return ["out.boolean(value is not None)", suite("if value is not None", write(type.inner, "value", style))];
    case "list":
      return suite("for item in out.counted(value, list)", write(type.item, "item", style));
    case "map":
      if (type.set) return suite("for key in out.counted(value, set)", [write(type.key, "key", style), "out.word(1)"]);
      return suite("for key, item in out.counted(value, dict)", [
        write(type.key, "key", style),
        write(type.value, "item", style),
      ]);
    case "record": {
      const { fields } = declared(api.records, type.name);
      const check = `out.expect(value, ${style.type(type.name)})`;
      return fields.length === 0 ? check : suite(`if ${check}`, writeFields(fields, "value", style));
    }
    case "enum": {
      const declaration = declared(api.enums, type.name);
      const arms = declaration.variants.map((variant, index) => {
        const name = style.variant(declaration, variant);
        const test = isPlainEnum(declaration) ? `value is ${name}` : `isinstance(value, ${name})`;
        const body = [`out.word(${index})`, writeFields(variant.fields, "value", style)];
        return suite(`${index === 0 ? "if" : "elif"} ${test}`, body);
      });
      return [arms, suite("else", "out.alien(value)")];
    }
    case "object":
      return suite(
        `if out.expect(value, ${style.type(type.name)})`,
        `session.hold(out, value, api.${style.callable(probesOf(type.name).serial.name)}(value))`,
      );
    case "callback":
    case "iterator":
      throw new HarnessError(`a ${type.kind} cannot be written as a value`);
  }
}

export function reader(type: Type, context: Context): Code {
  return !isLeaf(type) && suite(`def read_${typeSlug(type)}(script: Reader) -> Any`, readBody(type, context));
}

export function writer(type: Type, context: Context): Code {
  const head = `def write_${typeSlug(type)}(out: Writer, value: Any) -> None`;
  return !isLeaf(type) && suite(head, writeBody(type, context));
}
