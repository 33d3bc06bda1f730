import { declare, pointerTo, scalarType } from "../../../languages/c/values.js";
import type { EnumDecl, Field, Interface, Signature, Variant } from "../../../model/interface.js";
import { type Type, isArray, isScalar } from "../../../model/type.js";
import type { Code } from "../../../support/code.js";

/** How one subject's header declares a plain C ABI. A list is a struct of `data` and `len`. */
export interface Convention {
  /** A record, an enum, an object, bytes, a list, or an optional that is a struct. */
  type(type: Type): string;
  /** The constant of a plain enum's variant, or of another's `tag`. */
  variant(declaration: EnumDecl, variant: Variant): string;
  /** The name of a constant, where that is not Rust's. */
  constant?(name: string): string;
  /** The members of an optional that is a struct. Otherwise it is a pointer that may be null. */
  readonly optional?: { readonly value: string; readonly flag: string };
  /** Set where a list's `data` points to `const`. */
  readonly constantLists?: true;
  /** For a function that returns a status. `call` leaves any result in `result`. `failure` writes an error, and returns. */
  call?(api: Interface, signature: Signature, args: readonly string[]): { call: Code; failure: Code } | undefined;
  /** Statements that declare `object`, and make it with the serial `serial`. */
  make(object: string): Code;
  /** The symbol that frees an object, and its argument, from the variable `object`. */
  destructor(object: string): { readonly symbol: string; readonly argument: string };
}

export interface Context {
  readonly api: Interface;
  readonly convention: Convention;
}

export function cType(type: Type, convention: Convention): string {
  if (type.pointerSized) return type.kind === "u64" ? "uintptr_t" : "intptr_t";
  if (isScalar(type)) return scalarType(type.kind);
  if (type.kind === "string") return "const char *";
  if (isArray(type)) return `__typeof__(${cType(type.item, convention)}[${type.length}])`;
  if (type.kind === "optional" && !convention.optional) return pointerTo(cType(type.inner, convention));
  return type.kind === "object" ? pointerTo(convention.type(type)) : convention.type(type);
}

/** A variable that is all zeroes. */
export function cleared(type: Type, name: string, convention: Convention): Code {
  return [`${declare(cType(type, convention), name)};`, `bc_clear(${name});`];
}

/** What an enum with data has in its `tag` for this variant. */
export function tagOf(declaration: EnumDecl, variant: Variant, convention: Convention): string {
  const isCounted = declaration.layout === "union";
  return isCounted ? String(declaration.variants.indexOf(variant)) : convention.variant(declaration, variant);
}

/** The members that lead from an enum to a field of a variant. */
export function pathTo(field: Field, variant: Variant, { layout }: EnumDecl): string {
  if (layout !== "union") return `${variant.name}.${field.name}`;
  return `payload.${variant.name}${variant.fields.length > 1 ? `.${field.name}` : ""}`;
}
