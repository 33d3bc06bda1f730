import { type LeafKind, type Type, timeOf } from "../../model/type.js";
import { HarnessError } from "../../support/errors.js";
import type { DotnetStyle } from "./style.js";

const leafTypes: Readonly<Record<LeafKind, string>> = {
  i8: "sbyte",
  i16: "short",
  i32: "int",
  i64: "long",
  u8: "byte",
  u16: "ushort",
  u32: "uint",
  u64: "ulong",
  f32: "float",
  f64: "double",
  bool: "bool",
  string: "string",
  bytes: "byte[]",
};

/** The type as the bindings declare it inside a value. */
export function declaredType(type: Type, style: DotnetStyle): string {
  const time = timeOf(type);
  if (time) return time === "timestamp" ? "DateTime" : "TimeSpan";
  if (type.pointerSized && style.pointerSized) return type.kind === "u64" ? "nuint" : "nint";
  switch (type.kind) {
    case "optional":
      return declaredType(type.inner, style).replace(/\??$/, "?");
    case "list":
      return style.list(declaredType(type.item, style));
    case "map":
      return style.map(declaredType(type.key, style), declaredType(type.value, style));
    case "record":
    case "enum":
    case "object":
      return style.type(type.name);
    case "callback":
      return style.callback(type.name);
    case "iterator":
      throw new HarnessError("an iterator is not part of any value");
    default:
      return leafTypes[type.kind];
  }
}

/** The type that the consumer builds. It converts to the declared one, and a list to a span too. */
export function builtType(type: Type, style: DotnetStyle): string {
  if (type.kind === "list") return `${declaredType(type.item, style)}[]`;
  if (type.kind === "map") return `Dictionary<${declaredType(type.key, style)}, ${declaredType(type.value, style)}>`;
  return declaredType(type, style);
}
