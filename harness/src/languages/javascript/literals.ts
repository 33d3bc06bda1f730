import { type LiteralSyntax, quoted } from "../literals.js";
import type { JavaScriptStyle } from "./style.js";
import { isBigInt, listOf, mapOf, properties, recordValue } from "./values.js";

export function literalSyntax(style: JavaScriptStyle): LiteralSyntax {
  return {
    integer: (value, type) => `${value}${isBigInt(type, style) ? "n" : ""}`,
    float: (width, decimal, bits) => decimal ?? `${width}("${bits}")`,
    bool: String,
    string: (value) => quoted(value, (codePoint) => `\\u{${codePoint.toString(16)}}`),
    bytes: (value) => `new Uint8Array([${value.join(", ")}])`,
    none: () => "null",
    some: (inner) => inner,
    list: (items, { item }) => listOf(`[${items.join(", ")}]`, item, style),
    map: (entries) => mapOf(`[${entries.map((entry) => `[${entry.join(", ")}]`).join(", ")}]`, style),
    record: (values, record) => recordValue(record, style, values),
    variant: (values, variant, declaration) =>
      style.variant(declaration, variant, properties(variant.fields, style, values)),
  };
}
