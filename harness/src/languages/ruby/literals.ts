import { timeOf } from "../../model/type.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import type { RubyStyle } from "./style.js";
import { recordValue, timeFrom, variantValue } from "./values.js";

export function literalSyntax(style: RubyStyle): LiteralSyntax {
  return {
    integer: (value, type) => (timeOf(type) ? timeFrom(String(value)) : String(value)),
    float: (width, decimal, bits) => decimal ?? `Bindcheck.${width}(0x${bits})`,
    bool: String,
    string: (value) => quoted(value, (codePoint) => `\\u{${codePoint.toString(16)}}`),
    bytes: (value) => `[${value.join(", ")}].pack("C*")`,
    none: () => "nil",
    some: (inner) => inner,
    list: (items) => `[${items.join(", ")}]`,
    map: (entries) => `{${entries.map((entry) => entry.join(" => ")).join(", ")}}`,
    set: (items) => `Set[${items.join(", ")}]`,
    record: (fields, record) => recordValue(record, style, fields),
    variant: (fields, variant, declaration) => variantValue(declaration, variant, style, fields),
  };
}
