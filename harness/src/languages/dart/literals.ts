import { isPlainEnum } from "../../model/interface.js";
import { timeOf } from "../../model/type.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import type { DartStyle } from "./style.js";
import { construct, recordValue } from "./values.js";

export function literalSyntax(style: DartStyle): LiteralSyntax {
  return {
    integer(value, type) {
      const time = timeOf(type);
      if (time === "timestamp") return `DateTime.fromMicrosecondsSinceEpoch(${value / 1000n})`;
      if (time === "duration") return `Duration(microseconds: ${value / 1000n})`;
      // Only in hex may a literal reach the sign bit.
      return value < 1n << 63n ? String(value) : `0x${value.toString(16)}`;
    },
    float: (width, decimal, bits) => decimal ?? `${width}Bits("${bits}")`,
    bool: String,
    string: (value) => quoted(value, (codePoint) => `\\u{${codePoint.toString(16)}}`),
    bytes: (value) => `Uint8List.fromList([${value.join(", ")}])`,
    none: () => "null",
    some: (inner) => inner,
    list: (items) => `[${items.join(", ")}]`,
    map: (entries) => `{${entries.map(([key, item]) => `${key}: ${item}`).join(", ")}}`,
    record: (values, record) => recordValue(record, style, values),
    variant(values, variant, declaration) {
      const name = style.variant(declaration, variant);
      return isPlainEnum(declaration) ? name : construct("variant", name, variant.fields, style, values);
    },
  };
}
