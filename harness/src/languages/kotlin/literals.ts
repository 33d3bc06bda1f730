import { timeOf } from "../../model/type.js";
import { wrapped } from "../carrier.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import type { KotlinStyle } from "./style.js";
import { timeFrom } from "./time.js";
import { construct, isPrimitiveArray, typeName, variantValue } from "./values.js";

/** Kotlin escapes UTF-16 units. */
function escape(codePoint: number): string {
  return String.fromCodePoint(codePoint).replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Every literal stands where its type is known, so few need a suffix. */
export function literalSyntax(style: KotlinStyle): LiteralSyntax {
  return {
    integer(value, type) {
      const { kind } = type;
      // Its digits alone are out of range.
      const signed = value === -(2n ** 63n) ? "Long.MIN_VALUE" : String(value);
      const time = timeOf(type);
      if (time) return timeFrom(time, time === "duration" ? `${value}uL` : signed);
      return kind.startsWith("u") ? wrapped(kind, `${value}u`, style) : signed;
    },
    float(width, decimal, bits) {
      if (width === "f32") return decimal ? `${decimal}f` : `Float.fromBits(0x${bits}u.toInt())`;
      return decimal ?? `Double.fromBits(0x${bits}uL.toLong())`;
    },
    bool: String,
    string: (value) => quoted(value, escape),
    bytes: (value) => `byteArrayOf(${Int8Array.from(value).join(", ")})`,
    none: () => "null",
    some: (inner) => inner,
    list(items, type) {
      const item = typeName(type.item, style);
      return `${isPrimitiveArray(type, style) ? `${item.toLowerCase()}ArrayOf` : `listOf<${item}>`}(${items.join(", ")})`;
    },
    map(entries, type) {
      const types = `<${typeName(type.key, style)}, ${typeName(type.value, style)}>`;
      return `mapOf${types}(${entries.map((entry) => `Pair${types}(${entry.join(", ")})`).join(", ")})`;
    },
    set: (items, type) => `setOf<${typeName(type.key, style)}>(${items.join(", ")})`,
    record: (fields, record) => construct(style.type(record.name), record.fields, style, (_, at) => `${fields[at]}`),
    variant: (fields, variant, declaration) => variantValue(declaration, variant, style, (_, at) => `${fields[at]}`),
  };
}
