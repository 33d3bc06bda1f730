import { type EnumDecl, type Interface, type RecordDecl, type Variant, declared } from "../model/interface.js";
import { type FloatKind, type Type, reprOf, wrapperOf } from "../model/type.js";
import { type Value, floatNumber } from "../model/value.js";
import { NotPlain, present } from "../support/errors.js";
import { type LiteralSyntax, literal } from "./literals.js";

type Of<K extends Type["kind"]> = Extract<Type, { kind: K }>;

/** How a reproducer takes a value apart. Each `of` is an expression. */
export interface CheckSyntax extends LiteralSyntax {
  /**
   * A statement that prints `WHAT: expected A, got B` and ends the process with 1, unless the two print alike. `what`
   * is a string literal. `type` is that of both, where they are values of the interface.
   */
  check(what: string, expected: string, got: string, type?: Type): string;
  /** An unsigned integer, by which one NaN is told from another. */
  bits(of: string, width: FloatKind): string;
  /** A list of numbers, where bytes do not print as one. */
  numbers?(of: string): string;
  size(of: string, type: Of<"list"> | Of<"map">): string;
  item(of: string, at: number, type: Of<"list">): string;
  entry(of: string, key: string, type: Of<"map">): string;
  field(of: string, record: RecordDecl, at: number): string;
  isPresent(of: string, type: Of<"optional">): string;
  unwrapped(of: string, type: Of<"optional">): string;
  isVariant(of: string, declaration: EnumDecl, variant: Variant): string;
  variantField(of: string, declaration: EnumDecl, variant: Variant, at: number): string;
  /** Whether a set holds the item, for the lanes that have sets. */
  has?(of: string, item: string): string;
  /** What a custom type crosses as, or a box holds, where it is not that already. */
  representation?(of: string, wrapper: "custom" | "box"): string;
}

/** A shrunk case has few items. */
const mostItems = 4;

/** Statements that hold the expression `of` against a value, leaf by leaf, since few classes print or compare by value. */
export function comparisons(
  api: Interface,
  syntax: CheckSyntax,
  what: string,
  of: string,
  type: Type,
  value: Value,
): string[] {
  const written = (part: Type, given: Value): string => literal(api, part, given, syntax);
  const check = (label: string, expected: string, got: string, as?: Type): string =>
    syntax.check(JSON.stringify(what + label), expected, got, as);
  const part = (label: string, expression: string, partType: Type, partValue: Value | undefined): string[] =>
    comparisons(api, syntax, what + label, expression, partType, present(partValue, "a part of a value"));
  const wrapper = wrapperOf(type);
  if (wrapper !== undefined && syntax.representation)
    return part("", syntax.representation(of, wrapper), reprOf(type), value);
  if (type.kind === "optional") {
    const isPresent = check(" is present", syntax.bool(value.kind === "some"), syntax.isPresent(of, type));
    return [isPresent, ...(value.kind === "some" ? part("", syntax.unwrapped(of, type), type.inner, value.value) : [])];
  }
  if (type.kind === "list" && value.kind === "list") {
    const items = value.items.slice(0, mostItems);
    return [
      check(", its length", String(value.items.length), syntax.size(of, type)),
      ...items.flatMap((item, at) => part(`[${at}]`, syntax.item(of, at, type), type.item, item)),
    ];
  }
  if (type.kind === "map" && value.kind === "map") {
    const entries = value.entries.slice(0, mostItems);
    return [
      check(", its size", String(value.entries.length), syntax.size(of, type)),
      ...entries.flatMap(([key, item]) =>
        type.set
          ? check(" has an item", syntax.bool(true), present(syntax.has?.(of, written(type.key, key)), "a set's test"))
          : part("[key]", syntax.entry(of, written(type.key, key), type), type.value, item),
      ),
    ];
  }
  if (type.kind === "record" && value.kind === "record") {
    const record = declared(api.records, type.name);
    return record.fields.flatMap((each, at) =>
      part(`.${each.name}`, syntax.field(of, record, at), each.type, value.fields[at]),
    );
  }
  if (type.kind === "enum" && value.kind === "variant") {
    const declaration = declared(api.enums, type.name);
    const variant = present(declaration.variants[value.index], "a variant");
    return [
      check(` is ${variant.name}`, syntax.bool(true), syntax.isVariant(of, declaration, variant)),
      ...variant.fields.flatMap((each, at) =>
        part(`.${each.name}`, syntax.variantField(of, declaration, variant, at), each.type, value.fields[at]),
      ),
    ];
  }
  if (type.kind === "iterator") throw new NotPlain("it has an iterator");
  if (value.kind === "object" || value.kind === "callback") return [];
  const expected = written(type, value);
  if (value.kind === "float" && Number.isNaN(floatNumber(value.width, value.bits)))
    return [check(", its bits", syntax.bits(expected, value.width), syntax.bits(of, value.width))];
  if (value.kind === "bytes" && syntax.numbers) return [check("", syntax.numbers(expected), syntax.numbers(of))];
  return [check("", expected, of, type)];
}
