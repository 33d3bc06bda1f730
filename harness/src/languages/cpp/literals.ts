import type { LeafKind } from "../../model/type.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import type { CppStyle } from "./style.js";
import { typeName } from "./types.js";
import { variantValue } from "./values.js";

/** Octal, because a hex escape would take in the digits that follow it. */
function escape(codePoint: number): string {
  return [...Buffer.from(String.fromCodePoint(codePoint))]
    .map((byte) => `\\${byte.toString(8).padStart(3, "0")}`)
    .join("");
}

function digits(value: bigint): string {
  if (value === -(2n ** 63n)) return "INT64_MIN";
  return value >= 2n ** 63n ? `${value}u` : `${value}`;
}

export function literalSyntax(style: CppStyle): LiteralSyntax {
  const braced = (name: string, items: readonly (string | number)[]): string => `${name}{${items.join(", ")}}`;
  return {
    integer: (value, type) =>
      style.carriers?.[type.kind as LeafKind]?.wrap(digits(value)) ?? braced(typeName(type, style), [digits(value)]),
    float: (width, decimal, bits) =>
      decimal === undefined ? `bindcheck::${width}_from_bits(0x${bits})` : `${decimal}${width === "f32" ? "f" : ""}`,
    bool: String,
    string: (value) => `std::string(${quoted(value, escape)}, ${Buffer.byteLength(value)})`,
    bytes: (value) => braced(typeName({ kind: "bytes" }, style), [...value]),
    none: (type) => `${typeName(type, style)}()`,
    some: (inner, type) => `${typeName(type, style)}(std::in_place, ${inner})`,
    list: (items, type) => braced(typeName(type, style), items),
    map: (entries, type) =>
      braced(
        typeName(type, style),
        entries.map((entry) => braced("", entry)),
      ),
    record: (fields, record) => style.makeRecord?.(record, fields) ?? braced(style.qualified(record.name), fields),
    variant: (fields, variant, declaration) => variantValue(declaration, variant, fields, style),
  };
}
