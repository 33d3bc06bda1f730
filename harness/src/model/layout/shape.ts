import { z } from "zod";

/** A type as one side of the boundary has measured it. Sizes, alignments and offsets are in bytes. */
export type Shape =
  /** Nothing, as a result; anything, behind a pointer. */
  | { readonly kind: "void" }
  /** `signed` is absent where the language cannot say. `address` marks one that is as wide as a pointer everywhere. */
  | { readonly kind: "integer"; readonly size: number; readonly signed?: boolean; readonly address?: boolean }
  | { readonly kind: "bool" | "float"; readonly size: number }
  | { readonly kind: "pointer"; readonly size: number; readonly target: Shape }
  /** A union, an array or a Rust enum with data. Only its size is known. */
  | { readonly kind: "block"; readonly size: number }
  | Struct
  | Prototype;

export interface Struct {
  readonly kind: "struct";
  readonly name: string;
  readonly size: number;
  readonly align?: number;
  readonly fields: readonly { readonly name: string; readonly offset: number; readonly shape: Shape }[];
}

export interface Prototype {
  readonly kind: "function";
  readonly params: readonly Shape[];
  readonly result: Shape;
}

/** What a header or a language's bindings say of the library. A symbol may be declared more than once. */
export interface Declarations {
  readonly functions: readonly { readonly symbol: string; readonly prototype: Prototype }[];
  /** Structs that the bindings may pass through untyped pointers. */
  readonly structs: readonly Struct[];
}

export const nothing: Shape = { kind: "void" };

const size = z.int().nonnegative();
const shapeSchema: z.ZodType<Shape> = z.lazy(() =>
  z.union([
    z.object({ kind: z.literal("void") }),
    z.object({ kind: z.literal("integer"), size, signed: z.boolean().optional(), address: z.boolean().optional() }),
    z.object({ kind: z.enum(["bool", "float", "block"]), size }),
    z.object({ kind: z.literal("pointer"), size, target: shapeSchema }),
    structSchema,
    prototypeSchema,
  ]),
);
export const structSchema = z.object({
  kind: z.literal("struct"),
  name: z.string(),
  size,
  align: size.optional(),
  fields: z.array(z.object({ name: z.string(), offset: size, shape: shapeSchema })),
});
export const prototypeSchema = z.object({
  kind: z.literal("function"),
  params: z.array(shapeSchema),
  result: shapeSchema,
});

export function sizeOf(shape: Shape): number {
  return "size" in shape ? shape.size : 0;
}

/** A field that is no struct itself. */
export interface Leaf {
  /** The names of the fields that lead to it. */
  readonly path: readonly string[];
  readonly offset: number;
  readonly shape: Shape;
}

/** How fields are grouped into inner structs makes no difference in memory, and nor does a field of no size. */
export function leavesOf(shape: Shape): Leaf[] {
  if (shape.kind !== "struct") return sizeOf(shape) === 0 ? [] : [{ path: [], offset: 0, shape }];
  return shape.fields
    .flatMap(({ name, offset, shape: inner }) =>
      leavesOf(inner).map((leaf) => ({ ...leaf, path: [name, ...leaf.path], offset: offset + leaf.offset })),
    )
    .sort((a, b) => a.offset - b.offset);
}

/** In Rust's words, whichever side measured it. */
export function shapeText(shape: Shape): string {
  switch (shape.kind) {
    case "void":
    case "pointer":
    case "function":
      return shape.kind;
    case "integer":
      return `${shape.signed === undefined ? "int" : shape.signed ? "i" : "u"}${shape.size * 8}`;
    case "float":
      return `f${shape.size * 8}`;
    case "bool":
      return shape.size === 1 ? "bool" : `bool of ${shape.size * 8} bits`;
    case "block":
      return `${shape.size} bytes`;
    case "struct":
      return `struct ${shape.name}`;
  }
}
