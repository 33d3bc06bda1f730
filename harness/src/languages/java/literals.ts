import { type MapType, type Type, timeOf } from "../../model/type.js";
import { jvmTimeTypes } from "../jvm.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import type { JavaStyle } from "./style.js";
import { boxedName, isArray, isListedKey, typeName } from "./types.js";
import { variantValue } from "./values.js";

/** Java reads a Unicode escape before it looks for the string's end, so ASCII is escaped in octal. */
function escape(codePoint: number): string {
  if (codePoint < 0x80) return `\\${codePoint.toString(8).padStart(3, "0")}`;
  const units = String.fromCodePoint(codePoint).split("");
  return units.map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`).join("");
}

export function literalSyntax(style: JavaStyle): LiteralSyntax {
  // A bare null would be taken for the array of all the arguments.
  const typed = (value: string, type: Type): string => (value === "null" ? `(${boxedName(type, style)}) null` : value);
  const keyOf = (key: string, type: MapType): string => (isListedKey(type.key, style) ? `listed(${key})` : key);
  return {
    integer(value, type) {
      const time = timeOf(type);
      const parts = `${value / 1_000_000_000n}L, ${value % 1_000_000_000n}`;
      if (time) return `${jvmTimeTypes[time]}.${time === "timestamp" ? "ofEpochSecond" : "ofSeconds"}(${parts})`;
      const bits = Number(type.kind.slice(1));
      if (bits === 64) return `${BigInt.asIntN(64, value)}L`;
      return bits === 32 ? String(BigInt.asIntN(32, value)) : `(${typeName(type, style)}) ${value}`;
    },
    float(width, decimal, bits) {
      if (width === "f32") return decimal ? `${decimal}f` : `Float.intBitsToFloat(0x${bits})`;
      return decimal ?? `Double.longBitsToDouble(0x${bits}L)`;
    },
    bool: String,
    string: (value) => quoted(value, escape),
    bytes: (value) => `new byte[] {${Int8Array.from(value).join(", ")}}`,
    none: (type) => (style.isNullable(type.inner) ? "null" : `Optional.<${boxedName(type.inner, style)}>empty()`),
    some: (inner, type) => (style.isNullable(type.inner) ? inner : `Optional.of(${inner})`),
    list: (items, type) =>
      isArray(type, style)
        ? `new ${typeName(type, style)} {${items.join(", ")}}`
        : `java.util.Arrays.<${boxedName(type.item, style)}>asList(${items.map((item) => typed(item, type.item)).join(", ")})`,
    // `Map.of` and `Map.entry` take no null.
    map(entries, type) {
      const puts = entries.map(([key, value]) => `put(${keyOf(key, type)}, ${value}); `);
      return `new java.util.LinkedHash${typeName(type, style)}() {{ ${puts.join("")}}}`;
    },
    set: (items, type) => `java.util.Set.of(${items.map((item) => keyOf(item, type)).join(", ")})`,
    ...(style.customField !== undefined && { custom: (inner, name) => `new ${style.type(name)}(${inner})` }),
    record: (fields, record) => `new ${style.type(record.name)}(${fields.join(", ")})`,
    variant: (fields, variant, declaration) => variantValue(declaration, variant, fields, style),
  };
}
