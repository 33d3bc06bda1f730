import { type LeafKind, type Type, isLeaf, isScalar, timeOf } from "../../model/type.js";
import { HarnessError } from "../../support/errors.js";
import { jvmTimeTypes } from "../jvm.js";
import type { JavaStyle } from "./style.js";

const leafTypes: Readonly<Record<LeafKind, string>> = {
  i8: "byte",
  i16: "short",
  i32: "int",
  i64: "long",
  u8: "byte",
  u16: "short",
  u32: "int",
  u64: "long",
  f32: "float",
  f64: "double",
  bool: "boolean",
  string: "String",
  bytes: "byte[]",
};

const boxes: Readonly<Record<string, string>> = {
  byte: "Byte",
  short: "Short",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
  boolean: "Boolean",
};

export function boxedName(type: Type, style: JavaStyle): string {
  const name = typeName(type, style);
  return boxes[name] ?? name;
}

export function typeName(type: Type, style: JavaStyle): string {
  const time = timeOf(type);
  if (time) return jvmTimeTypes[time];
  if (isLeaf(type)) return leafTypes[type.kind];
  switch (type.kind) {
    case "optional":
      return style.isNullable(type.inner) ? boxedName(type.inner, style) : `Optional<${boxedName(type.inner, style)}>`;
    case "list":
      return isScalar(type.item) ? `${typeName(type.item, style)}[]` : `List<${typeName(type.item, style)}>`;
    case "map":
      return `Map<${boxedName(type.key, style)}, ${boxedName(type.value, style)}>`;
    case "record":
    case "enum":
    case "object":
    case "callback":
      return style.type(type.name);
    case "iterator":
      throw new HarnessError("the Java consumer has no iterators");
  }
}

/** The type as it counts for overloading. */
export function erasedName(type: Type, style: JavaStyle): string {
  return typeName(type, style).replace(/<.*/, "");
}
