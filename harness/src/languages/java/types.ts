import { type LeafKind, type ListType, type Type, isLeaf, isScalar, timeOf, wrapperOf } from "../../model/type.js";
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

export function isArray({ item }: ListType, style: JavaStyle): boolean {
  return style.isArrayItem?.(item) ?? isScalar(item);
}

/** Whether this key of a map is a `List<Byte>`. */
export function isListedKey(key: Type, style: JavaStyle): boolean {
  return style.listedByteKeys === true && key.kind === "bytes" && wrapperOf(key) === undefined;
}

/** The name of the record that the bindings have for a custom type. */
export function customClass({ custom }: Type, style: JavaStyle): string | undefined {
  return custom === undefined || style.customField === undefined ? undefined : style.type(custom);
}

export function typeName(type: Type, style: JavaStyle): string {
  const custom = customClass(type, style);
  if (custom !== undefined) return custom;
  const time = timeOf(type);
  if (time) return jvmTimeTypes[time];
  if (isLeaf(type)) return leafTypes[type.kind];
  switch (type.kind) {
    case "optional":
      return style.isNullable(type.inner) ? boxedName(type.inner, style) : `Optional<${boxedName(type.inner, style)}>`;
    case "list":
      return isArray(type, style) ? `${typeName(type.item, style)}[]` : `List<${boxedName(type.item, style)}>`;
    case "map": {
      const key = isListedKey(type.key, style) ? "List<Byte>" : boxedName(type.key, style);
      return type.set ? `Set<${key}>` : `Map<${key}, ${boxedName(type.value, style)}>`;
    }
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
