import type { Param } from "../../model/interface.js";
import { type LeafType, type Type, isIntegerKind, isLeaf, timeOf } from "../../model/type.js";
import { present } from "../../support/errors.js";
import type { SwiftStyle } from "./style.js";
import { timeTypeNames } from "./time.js";

export const moduleName = "Probe";

export function qualified(name: string): string {
  return `${moduleName}.${name}`;
}

function leafName({ kind, pointerSized }: LeafType, style: SwiftStyle): string {
  if (!isIntegerKind(kind)) {
    const string = style.ownTypes?.string ?? "String";
    return { f32: "Float", f64: "Double", bool: "Bool", string, bytes: style.bytes }[kind];
  }
  return `${kind.startsWith("u") ? "UInt" : "Int"}${pointerSized && style.pointerSized ? "" : kind.slice(1)}`;
}

export function typeName(type: Type | undefined, style: SwiftStyle): string {
  if (type === undefined) return "Void";
  const time = timeOf(type);
  if (time) return timeTypeNames[time];
  if (isLeaf(type)) return leafName(type, style);
  switch (type.kind) {
    case "optional":
      return `${typeName(type.inner, style)}?`;
    case "list":
      return style.ownTypes?.list(typeName(type.item, style)) ?? `[${typeName(type.item, style)}]`;
    case "map":
      if (type.set) return `Set<${typeName(type.key, style)}>`;
      return `[${typeName(type.key, style)}: ${typeName(type.value, style)}]`;
    case "iterator":
      return present(style.iterator, "the style's iterators").type(typeName(type.item, style));
    case "callback":
      return style.delegate ? qualified(style.type(type.name)) : `(any ${qualified(style.type(type.name))})`;
    case "record":
    case "enum":
    case "object":
      return qualified(style.type(type.name));
  }
}

export function paramType({ type, borrowed }: Param, style: SwiftStyle): string {
  return borrowed && type.kind === "string" ? "String" : typeName(type, style);
}
