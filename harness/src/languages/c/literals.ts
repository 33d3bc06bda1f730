import { type LiteralSyntax, quoted } from "../literals.js";

/** The UTF-8 of a string. Octal escapes end after three digits, where hex ones would swallow the next letter. */
export function stringLiteral(text: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  return quoted(text, (codePoint) => [...Buffer.from(String.fromCodePoint(codePoint))].map(octal).join(""));
}

/** A pointer to the items, which lasts as long as the enclosing block. C has no empty arrays. */
export function arrayLiteral(itemType: string, items: readonly string[]): string {
  return items.length === 0 ? "NULL" : `(${itemType}[]){${items.join(", ")}}`;
}

/** What every convention writes alike. */
export const scalarSyntax: Pick<LiteralSyntax, "integer" | "float" | "bool"> = {
  integer(value) {
    if (value === -(2n ** 63n)) return "INT64_MIN";
    return value >= 2n ** 63n ? `${value}u` : String(value);
  },
  float: (width, decimal, bits) =>
    decimal === undefined ? `bc_${width}_of(0x${bits})` : decimal + (width === "f32" ? "f" : ""),
  bool: String,
};
