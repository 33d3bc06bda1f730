import { type EnumDecl, type Field, type Interface, type RecordDecl, isPlainEnum } from "../interface.js";
import { type IntegerKind, type Type, integerRange, isArray, scalarKinds } from "../type.js";

type Types = Pick<Interface, "records" | "enums">;

/** The records that these types are or hold in place, at any depth. */
export function recordsInPlace(api: Types, types: readonly Type[]): RecordDecl[] {
  const names = new Set<string>();
  const enter = (fields: readonly Field[] = []): void => fields.forEach(({ type }) => visit(type));
  const visit = (type: Type): void => {
    if (type.kind === "optional") return visit(type.inner);
    if (isArray(type)) return visit(type.item);
    if (!("name" in type) || names.size === names.add(type.name).size) return;
    enter(api.records.find(({ name }) => name === type.name)?.fields);
    enter(api.enums.find(({ name }) => name === type.name)?.variants.flatMap(({ fields }) => fields));
  };
  types.forEach(visit);
  return api.records.filter(({ name }) => names.has(name));
}

export function fitsTag(tag: IntegerKind, { variants }: Pick<EnumDecl, "variants">): boolean {
  const { min, max } = integerRange(tag);
  return variants.every(({ value }) => value >= min && value <= max);
}

/** Completes a sentence about the record, if Rust could not lay it out. */
export function whyNoRecordLayout(
  api: Types,
  { fields, packed, align, generic, form }: RecordDecl,
): string | undefined {
  if (form === "tuple" && fields.length < 2) return "is a tuple, and has fewer than two fields";
  if (
    form === "opaque" &&
    (fields.length === 0 || !fields.every(({ type }) => scalarKinds.some((kind) => kind === type.kind)))
  )
    return "is opaque, and must hold numbers or bools";
  if (generic && fields.length === 0) return "is generic, and has no field for its parameter";
  if (!packed) return undefined;
  if (align !== undefined) return "is both packed and aligned";
  const types = fields.map(({ type }) => type);
  const aligned = recordsInPlace(api, types).find((each) => each.align !== undefined);
  return aligned && `is packed, and holds the aligned record ${aligned.name}`;
}

/** The same for an enum. */
export function whyNoEnumLayout(declaration: EnumDecl): string | undefined {
  const { tag, layout } = declaration;
  if (tag !== undefined && !fitsTag(tag, declaration)) return `has a discriminant that does not fit ${tag}`;
  if (layout !== undefined && isPlainEnum(declaration)) return "has a layout, and no variant with fields";
  return layout === "compact" && tag === undefined ? "is compact, and has no tag" : undefined;
}
