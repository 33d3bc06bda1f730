import { timeOf } from "../../model/type.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import type { SwiftStyle } from "./style.js";
import { timeFrom } from "./time.js";
import { typeName } from "./types.js";
import { recordValue, variantValue } from "./values.js";

export function literalSyntax(style: SwiftStyle): LiteralSyntax {
  const converted = (literal: string): string => (style.ownTypes ? `.init(${literal})` : literal);
  return {
    integer(value, type) {
      const time = timeOf(type);
      return time ? timeFrom(time, String(value)) : String(value);
    },
    float: (kind, decimal, bits) => decimal ?? `${typeName({ kind }, style)}(bitPattern: 0x${bits})`,
    bool: String,
    string: (value) => converted(quoted(value, (codePoint) => `\\u{${codePoint.toString(16)}}`)),
    bytes: (value) => `${style.bytes}([${value.join(", ")}] as [UInt8])`,
    // With its type spelled, an optional inside another cannot be taken for the outer one.
    none: (type) => `Optional<${typeName(type.inner, style)}>.none`,
    some: (inner, type) => `Optional<${typeName(type.inner, style)}>.some(${inner})`,
    list: (items, type) => `${converted(`[${items.join(", ")}]`)} as ${typeName(type, style)}`,
    map: (entries, type) =>
      `[${entries.map((entry) => entry.join(": ")).join(", ") || ":"}] as ${typeName(type, style)}`,
    set: (items, type) => `[${items.join(", ")}] as ${typeName(type, style)}`,
    record: (fields, record) => recordValue(record, fields, style),
    variant: (fields, variant, declaration) => variantValue(declaration, variant, fields, style),
  };
}
