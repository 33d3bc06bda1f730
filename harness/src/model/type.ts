export const integerKinds = ["i8", "i16", "i32", "i64", "u8", "u16", "u32", "u64"] as const;
export type IntegerKind = (typeof integerKinds)[number];
export type FloatKind = "f32" | "f64";

export const scalarKinds = [...integerKinds, "f32", "f64", "bool"] as const;
export type ScalarKind = (typeof scalarKinds)[number];

/** The types with no parts. Each consumer runtime reads and writes them through a function named for the kind. */
export const leafKinds = [...scalarKinds, "string", "bytes"] as const;
export type LeafKind = (typeof leafKinds)[number];

export type NamedKind = "record" | "enum" | "object" | "callback";

/** How Rust spells a type that a consumer sees as its plain shape. Emitters of consumers ignore these. */
export interface RustSpelling {
  /** The name of a Rust newtype that crosses as this type. */
  readonly custom?: string;
  /** The further newtypes between `custom` and this type, the outermost first. */
  readonly innerCustoms?: readonly string[];
  /** For `bytes`: the name of the Rust newtype of `u8` that it is a `Vec` of. Only a dialect's `complete` sets it. */
  readonly customItem?: string;
  /** `usize` in place of `u64`, or `isize` in place of `i64`. */
  readonly pointerSized?: true;
  /** It is in a `Box`, inside any custom type. */
  readonly boxed?: true;
}

/** With `time`, an `i64` is a timestamp, in nanoseconds since 1970, and a `u64` a duration in nanoseconds. */
export type LeafType = { readonly kind: LeafKind; readonly time?: true } & RustSpelling;

export const timeTypes = {
  timestamp: { kind: "i64", time: true },
  duration: { kind: "u64", time: true },
} as const satisfies Record<string, LeafType>;
export type TimeKind = keyof typeof timeTypes;

/** A `set` is a map from its items to `true`. So it has no order, and no item twice. */
export type MapType = {
  readonly kind: "map";
  readonly key: Type;
  readonly value: Type;
  readonly set?: true;
} & RustSpelling;

export type NamedType = { [K in NamedKind]: { readonly kind: K; readonly name: string } }[NamedKind] & RustSpelling;

/** With a `length` it is a fixed array, which holds its items in place and always has that many. */
export type ListType = { readonly kind: "list"; readonly item: Type; readonly length?: number } & RustSpelling;

/** A list of `u8` is always written as `bytes`, because Rust has one spelling for both. An array of `u8` is not. */
export type Type =
  | LeafType
  | NamedType
  | ({ readonly kind: "optional"; readonly inner: Type } & RustSpelling)
  | ListType
  | MapType
  | ({ readonly kind: "iterator"; readonly item: Type } & RustSpelling);

export function isLeaf(type: Type): type is LeafType {
  return (leafKinds as readonly string[]).includes(type.kind);
}

export function isNamed(type: Type): type is NamedType {
  return "name" in type;
}

export function isArray(type: Type): type is ListType & { readonly length: number } {
  return type.kind === "list" && type.length !== undefined;
}

export function timeOf(type: Type): TimeKind | undefined {
  return isLeaf(type) && type.time ? (type.kind === "i64" ? "timestamp" : "duration") : undefined;
}

/** A number or a bool, as a consumer sees it. */
export function isScalar(type: Type): type is Type & { readonly kind: ScalarKind } {
  return (scalarKinds as readonly string[]).includes(type.kind) && timeOf(type) === undefined;
}

export function isSet(type: Type): type is MapType & { readonly set: true } {
  return type.kind === "map" && type.set === true;
}

export function setOf(item: Type): Type {
  return { kind: "map", key: item, value: { kind: "bool" }, set: true };
}

export function isIntegerKind(kind: string): kind is IntegerKind {
  return (integerKinds as readonly string[]).includes(kind);
}

export function integerRange(kind: IntegerKind): { readonly min: bigint; readonly max: bigint } {
  const bits = BigInt(kind.slice(1));
  return kind.startsWith("u")
    ? { min: 0n, max: (1n << bits) - 1n }
    : { min: -(1n << (bits - 1n)), max: (1n << (bits - 1n)) - 1n };
}

export function listOf(item: Type): Type {
  return item.kind === "u8" && wrapperOf(item) === undefined ? { kind: "bytes" } : { kind: "list", item };
}

/** The custom type of that name, which crosses as `repr`. */
export function customOf(name: string, repr: Type): Type {
  const inner = repr.custom === undefined ? {} : { innerCustoms: [repr.custom, ...(repr.innerCustoms ?? [])] };
  return { ...repr, custom: name, ...inner };
}

/** The outermost of what Rust has round a type, and consumers do not see. */
export function wrapperOf({ custom, boxed }: Type): "custom" | "box" | undefined {
  return custom !== undefined ? "custom" : boxed && "box";
}

/** The type without its outermost wrapper: what a custom type crosses as, or what a box holds. */
export function reprOf(type: Type): Type {
  const { custom: outer, innerCustoms: [custom, ...rest] = [], boxed, ...plain } = type;
  if (outer === undefined) return plain;
  return {
    ...plain,
    ...(boxed && { boxed }),
    ...(custom !== undefined && { custom }),
    ...(rest.length > 0 && { innerCustoms: rest }),
  };
}

/** The types written directly inside this one. Declarations are not followed. */
export function partsOf(type: Type): readonly Type[] {
  if (isLeaf(type) || isNamed(type)) return [];
  switch (type.kind) {
    case "optional":
      return [type.inner];
    case "list":
    case "iterator":
      return [type.item];
    case "map":
      return [type.key, type.value];
  }
}

/** Rebuilds a type from the inside out. */
export function mapType(type: Type, change: (type: Type) => Type): Type {
  if (isLeaf(type) || isNamed(type)) return change(type);
  switch (type.kind) {
    case "optional":
      return change({ ...type, inner: mapType(type.inner, change) });
    case "list":
    case "iterator":
      return change({ ...type, item: mapType(type.item, change) });
    case "map":
      return change({
        ...type,
        key: mapType(type.key, change),
        value: type.set ? type.value : mapType(type.value, change),
      });
  }
}

/** The type as a consumer sees it. */
export function withoutRustSpelling(type: Type): Type {
  return mapType(type, ({ custom, innerCustoms, customItem, pointerSized, boxed, ...plain }) => plain);
}

/** The type as an interface file writes it: `[string]`, `[f32; 3]`, `{i32:Point}`, `bool?`, `iter<u8>`. */
export function typeText(type: Type, declaredName = (name: string): string => name): string {
  const text = (part: Type): string => typeText(part, declaredName);
  if (type.custom !== undefined) return declaredName(type.custom);
  if (type.boxed) return `box<${text(reprOf(type))}>`;
  if (isLeaf(type)) return typeSlug(type);
  if (isNamed(type)) return declaredName(type.name);
  switch (type.kind) {
    case "optional":
      return `${text(type.inner)}?`;
    case "list":
      return `[${text(type.item)}${isArray(type) ? `; ${type.length}` : ""}]`;
    case "map":
      return type.set ? `set<${text(type.key)}>` : `{${text(type.key)}:${text(type.value)}}`;
    case "iterator":
      return `iter<${text(type.item)}>`;
  }
}

/** An identifier for the type's plain shape, for naming emitted helpers: `list_opt_Point`. */
export function typeSlug(type: Type): string {
  if (type.pointerSized) return type.kind === "u64" ? "usize" : "isize";
  if (isLeaf(type)) return timeOf(type) ?? type.kind;
  if (isNamed(type)) return type.name;
  if (isSet(type)) return `set_${typeSlug(type.key)}`;
  if (isArray(type)) return `array${type.length}_${typeSlug(type.item)}`;
  const head = { optional: "opt", list: "list", map: "map", iterator: "iter" }[type.kind];
  return [head, ...partsOf(type).map(typeSlug)].join("_");
}
