import { pointerTo, scalarType } from "../../../../languages/c/values.js";
import { type Field, type Interface, declared, isPlainEnum } from "../../../../model/interface.js";
import {
  type ScalarKind,
  type Type,
  isLeaf,
  isScalar,
  partsOf,
  typeSlug,
  withoutRustSpelling,
} from "../../../../model/type.js";

/** How a value crosses a call, from the header's table "How values cross". */
export type Crossing =
  | { readonly kind: "direct" | "text" | "buffer" }
  | { readonly kind: "optional"; readonly inner: Type; readonly scalar: ScalarKind }
  | { readonly kind: "array"; readonly item: ScalarKind }
  | { readonly kind: "object" | "callback"; readonly name: string; readonly nullable: boolean };

export function crossingOf(api: Interface, type: Type): Crossing {
  if (isScalar(type)) return { kind: "direct" };
  if (isLeaf(type)) return { kind: "text" };
  if (type.kind === "enum" && isPlainEnum(declared(api.enums, type.name))) return { kind: "direct" };
  if (type.kind === "object" || type.kind === "callback") return { kind: type.kind, name: type.name, nullable: false };
  if (type.kind === "list" && isScalar(type.item) && type.item.kind !== "bool") {
    return { kind: "array", item: type.item.kind };
  }
  if (type.kind === "optional") {
    const { inner } = type;
    if (inner.kind === "object" || inner.kind === "callback") {
      return { kind: inner.kind, name: inner.name, nullable: true };
    }
    if (crossingOf(api, inner).kind === "direct") {
      return { kind: "optional", inner, scalar: isScalar(inner) ? inner.kind : "i32" };
    }
  }
  return { kind: "buffer" };
}

export function slug(type: Type): string {
  return typeSlug(withoutRustSpelling(type));
}

/** What the names of a type's generated helpers start with. */
export function codec(type: Type): string {
  return "name" in type ? `probe_${type.name}` : `probe_buf_${slug(type)}`;
}

/** The C type of a value in the structs of the helper header. */
export function storedType(type: Type): string {
  if (isScalar(type)) return scalarType(type.kind);
  if (isLeaf(type)) return type.kind === "string" ? "probe_str" : "probe_bytes";
  if (type.kind === "object") return pointerTo(codec(type));
  if (type.kind !== "optional") return codec(type);
  return type.inner.kind === "object" ? storedType(type.inner) : pointerTo(storedType(type.inner));
}

/** The C type of a value as a parameter or a result. */
export function slotType(api: Interface, type: Type): string {
  const crossing = crossingOf(api, type);
  switch (crossing.kind) {
    case "direct":
    case "object":
      return storedType(type);
    case "optional":
      return `probe_opt_${crossing.scalar}`;
    case "callback":
      return `probe_${crossing.name}`;
    case "text":
    case "array":
    case "buffer":
      return "probe_run";
  }
}

export function distinct(types: readonly Type[]): Type[] {
  return [...new Map(types.map((type) => [slug(type), type])).values()];
}

function fieldsOf(api: Interface, type: Type): readonly Field[] {
  if (type.kind === "record") return declared(api.records, type.name).fields;
  return type.kind === "enum" ? declared(api.enums, type.name).variants.flatMap((variant) => variant.fields) : [];
}

/**
 * The types, other than leaves, that are handled as the helper header stores them, when `slots` cross calls and
 * `fields` cross in errors. A typed array or an optional scalar has no such form until something holds it.
 */
export function storedTypes(api: Interface, slots: readonly Type[], fields: readonly Field[]): Type[] {
  const found = new Map<string, Type>();
  const visit = (type: Type): void => {
    if (isLeaf(type) || found.has(slug(type))) return;
    found.set(slug(type), type);
    for (const part of [...partsOf(type), ...fieldsOf(api, type).map((field) => field.type)]) visit(part);
  };
  for (const type of slots) {
    const crossing = crossingOf(api, type);
    if (crossing.kind === "optional") visit(crossing.inner);
    else if (crossing.kind !== "array" && crossing.kind !== "callback") visit(type);
  }
  for (const field of fields) visit(field.type);
  return [...found.values()];
}
