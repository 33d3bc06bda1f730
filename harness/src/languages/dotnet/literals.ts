import { isPlainEnum } from "../../model/interface.js";
import { timeOf } from "../../model/type.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import type { DotnetStyle } from "./style.js";
import { builtType } from "./types.js";

function escape(codePoint: number): string {
  const hex = codePoint.toString(16);
  return codePoint > 0xffff ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
}

/** Each literal stands where its type is known, so a number needs no cast. */
export function literalSyntax(style: DotnetStyle): LiteralSyntax {
  return {
    integer(value, type) {
      const time = timeOf(type);
      if (time) return `${time === "timestamp" ? "DateTime.UnixEpoch.AddTicks" : "new TimeSpan"}(${value / 100n})`;
      return type.pointerSized && style.pointerSized
        ? `unchecked((${builtType(type, style)})(${value}))`
        : String(value);
    },
    float(width, decimal, bits) {
      if (decimal !== undefined) return width === "f32" ? `${decimal}f` : decimal;
      return `BitConverter.${width === "f32" ? "UInt32BitsToSingle" : "UInt64BitsToDouble"}(0x${bits})`;
    },
    bool: String,
    string: (value) => quoted(value, escape),
    bytes: (value) => `new byte[] { ${value.join(", ")} }`,
    none: () => "null",
    some: (inner) => inner,
    list: (items, type) => `new ${builtType(type, style)} { ${items.join(", ")} }`,
    map: (entries, type) =>
      `new ${builtType(type, style)} { ${entries.map(([key, value]) => `[${key}] = ${value}`).join(", ")} }`,
    record: (fields, record) =>
      style.makeRecord?.(record, fields) ?? `new ${style.type(record.name)}(${fields.join(", ")})`,
    noVariant: (raw, { name }) => `(${style.type(name)})${raw}`,
    variant(fields, variant, declaration) {
      const name = style.variant(declaration, variant);
      return isPlainEnum(declaration) ? name : `new ${name}(${fields.join(", ")})`;
    },
  };
}
