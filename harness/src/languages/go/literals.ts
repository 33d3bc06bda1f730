import { isPlainEnum } from "../../model/interface.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import { type Context, goType } from "./types.js";

function escape(codePoint: number): string {
  return codePoint > 0xffff
    ? `\\U${codePoint.toString(16).padStart(8, "0")}`
    : `\\u${codePoint.toString(16).padStart(4, "0")}`;
}

export function literalSyntax(context: Context): LiteralSyntax {
  const { api, style } = context;
  return {
    // A constant would not wrap round as it is converted.
    integer: (value, { kind }) =>
      kind === "u64" && style.carriers?.u64
        ? style.carriers.u64.wrap(`*bindcheck.Pointer[uint64](${value})`)
        : `${value}`,
    // Go's constants have no negative zero.
    float: (width, decimal, bits) =>
      decimal === undefined || decimal === "-0.0" ? `bindcheck.${width.toUpperCase()}(0x${bits})` : decimal,
    bool: String,
    string: (value) => quoted(value, escape),
    bytes: (value) => `[]byte{${value.join(", ")}}`,
    none: () => "nil",
    some: (value, { inner }) =>
      style.isNilable(inner, api) ? value : `bindcheck.Pointer[${goType(inner, context)}](${value})`,
    list: (items, type) => `${goType(type, context)}{${items.join(", ")}}`,
    map: (entries, type) => `${goType(type, context)}{${entries.map((entry) => entry.join(": ")).join(", ")}}`,
    record: (fields, declaration) => style.makeRecord(declaration, fields),
    variant: (fields, variant, declaration) =>
      isPlainEnum(declaration) ? style.variant(declaration, variant) : style.makeVariant(declaration, variant, fields),
  };
}
