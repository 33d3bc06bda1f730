import {
  type EnumDecl,
  type Field,
  type Interface,
  type RecordDecl,
  type Signature,
  type Variant,
  declared,
  inputsOf,
  keyOf,
  withoutDefaults,
} from "../model/interface.js";
import { type FloatKind, type Type, isSet, reprOf, wrapperOf } from "../model/type.js";
import { type Value, floatNumber, hexBits } from "../model/value.js";
import { HarnessError, NotPlain, present } from "../support/errors.js";
import type { Plan } from "./plan.js";

type Of<K extends Type["kind"]> = Extract<Type, { kind: K }>;

/** How a language writes values as source. Parts come already written. */
export interface LiteralSyntax {
  integer(value: bigint, type: Type): string;
  /** `decimal` is absent for infinities and NaN, which are then built from `hexBits`. */
  float(width: FloatKind, decimal: string | undefined, hexBits: string): string;
  bool(value: boolean): string;
  string(value: string): string;
  bytes(value: Uint8Array): string;
  none(type: Of<"optional">): string;
  some(inner: string, type: Of<"optional">): string;
  list(items: string[], type: Of<"list">): string;
  map(entries: [string, string][], type: Of<"map">): string;
  /** For the lanes that have sets. */
  set?(items: string[], type: Of<"map">): string;
  /** The declaration lacks the fields that have a default, unless `writesDefaults` is set. */
  record(fields: string[], declaration: RecordDecl): string;
  readonly writesDefaults?: true;
  variant(fields: string[], variant: Variant, declaration: EnumDecl): string;
  /** For a reproducer: a new object or callback of the type that has this name. */
  handle?(kind: "object" | "callback", name: string, serial: number): string;
  /** For a reproducer: a number that no variant has, as a value of the enum. */
  noVariant?(raw: number, declaration: EnumDecl): string;
  /** Where a custom type is not what it crosses as. */
  custom?(inner: string, name: string): string;
  boxed?(inner: string): string;
}

export function decimalOf(number: number): string | undefined {
  if (!Number.isFinite(number)) return undefined;
  const text = Object.is(number, -0) ? "-0" : String(number);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** A value as source, for the consumer in a case folder. */
export function literal(api: Interface, type: Type, value: Value, syntax: LiteralSyntax): string {
  const part = (partType: Type, partValue: Value): string => literal(api, partType, partValue, syntax);
  const fields = (declarations: readonly Field[], values: readonly Value[]): string[] =>
    declarations.map((field, place) => part(field.type, present(values[place], field.name)));
  if (type.custom !== undefined && syntax.custom) return syntax.custom(part(reprOf(type), value), type.custom);
  if (wrapperOf(type) === "box" && syntax.boxed) return syntax.boxed(part(reprOf(type), value));
  if (syntax.handle && "serial" in value && "name" in type) return syntax.handle(value.kind, type.name, value.serial);
  if (value.kind === "integer") return syntax.integer(value.value, type);
  if (value.kind === "float") {
    return syntax.float(value.width, decimalOf(floatNumber(value.width, value.bits)), hexBits(value.width, value.bits));
  }
  if (value.kind === "bool") return syntax.bool(value.value);
  if (value.kind === "string") return syntax.string(value.value);
  if (value.kind === "bytes") return syntax.bytes(value.value);
  if (type.kind === "optional") {
    return value.kind === "some" ? syntax.some(part(type.inner, value.value), type) : syntax.none(type);
  }
  if (type.kind === "list" && value.kind === "list") {
    return syntax.list(
      value.items.map((item) => part(type.item, item)),
      type,
    );
  }
  if (isSet(type) && value.kind === "map") {
    const items = value.entries.map(([key]) => part(type.key, key));
    return present(syntax.set?.(items, type), "the syntax of a set");
  }
  if (type.kind === "map" && value.kind === "map") {
    return syntax.map(
      value.entries.map(([key, item]) => [part(type.key, key), part(type.value, item)]),
      type,
    );
  }
  if (type.kind === "record" && value.kind === "record") {
    const whole = declared(api.records, type.name);
    const declaration = syntax.writesDefaults ? whole : withoutDefaults(whole);
    return syntax.record(fields(declaration.fields, value.fields), declaration);
  }
  if (type.kind === "enum" && value.kind === "variant") {
    const declaration = declared(api.enums, type.name);
    const variant = declaration.variants[value.index];
    if (variant === undefined) {
      if (syntax.noVariant) return syntax.noVariant(value.index, declaration);
      throw new NotPlain("it needs a value that its enum lacks");
    }
    return syntax.variant(fields(variant.fields, value.fields), variant, declaration);
  }
  throw new HarnessError(`a ${value.kind} cannot be written out as a ${type.kind}`);
}

/** A quoted string in which all but plain ASCII is escaped, so that it can start no interpolation in any language. */
export function quoted(text: string, escape: (codePoint: number) => string): string {
  return `"${text.replace(/[^\w .,:;=<>()[\]!*+/-]/gu, (character) => escape(character.codePointAt(0) ?? 0))}"`;
}

/** The arguments of a signature as source, where the plan has them written out. */
export function writtenArguments(plan: Plan, signature: Signature, syntax: LiteralSyntax): string[] | undefined {
  const values = plan.writtenOut.get(keyOf(signature));
  return (
    values &&
    inputsOf(signature).map(({ name, type }, at) => literal(plan.api, type, present(values[at], name), syntax))
  );
}
