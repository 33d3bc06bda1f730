import { isPlainEnum } from "../../model/interface.js";
import { timeOf } from "../../model/type.js";
import { type LiteralSyntax, quoted } from "../literals.js";
import type { PythonStyle } from "./style.js";
import { timeFrom } from "./time.js";
import { construct, recordValue } from "./values.js";

function escape(codePoint: number): string {
  const hex = codePoint.toString(16);
  return codePoint > 0xffff ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
}

export function literalSyntax(style: PythonStyle): LiteralSyntax {
  return {
    integer(value, type) {
      const time = timeOf(type);
      return time ? timeFrom(time, String(value), style) : String(value);
    },
    float: (width, decimal, bits) => decimal ?? `${width}(0x${bits})`,
    bool: (value) => (value ? "True" : "False"),
    string: (value) => quoted(value, escape),
    bytes: (value) => `bytes([${value.join(", ")}])`,
    none: () => "None",
    some: (inner) => inner,
    list: (items) => `[${items.join(", ")}]`,
    map: (entries) => `{${entries.map((entry) => entry.join(": ")).join(", ")}}`,
    set: (items) => `set([${items.join(", ")}])`,
    record: (fields, record) => recordValue(record, style, fields),
    noVariant: String,
    variant(fields, variant, declaration) {
      const name = style.variant(declaration, variant);
      return isPlainEnum(declaration) ? name : construct(name, variant.fields, style, (_, at) => `${fields[at]}`);
    },
  };
}
