import { type LeafType, type Type, isIntegerKind, isLeaf } from "../../model/type.js";
import { HarnessError } from "../../support/errors.js";
import type { CppStyle } from "./style.js";

function leafName({ kind }: LeafType): string {
  if (isIntegerKind(kind)) return `std::${kind.startsWith("u") ? "uint" : "int"}${kind.slice(1)}_t`;
  return { f32: "float", f64: "double", bool: "bool", string: "std::string", bytes: "std::vector<std::uint8_t>" }[kind];
}

export function typeName(type: Type | undefined, style: CppStyle): string {
  if (type === undefined) return "void";
  if (isLeaf(type)) return style.carriers?.[type.kind]?.type ?? leafName(type);
  switch (type.kind) {
    case "optional":
      // A shared pointer is its own optional.
      return type.inner.kind === "callback"
        ? typeName(type.inner, style)
        : `std::optional<${typeName(type.inner, style)}>`;
    case "list":
      return `std::vector<${typeName(type.item, style)}>`;
    case "map":
      return `${style.map}<${typeName(type.key, style)}, ${typeName(type.value, style)}>`;
    case "callback":
      return `std::shared_ptr<${style.qualified(type.name)}>`;
    case "record":
    case "enum":
    case "object":
      return style.qualified(type.name);
    case "iterator":
      throw new HarnessError("an iterator's type is never spelled");
  }
}
