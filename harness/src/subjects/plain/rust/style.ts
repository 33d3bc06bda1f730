import type { Callable, CallbackDecl, Interface } from "../../../model/interface.js";
import type { Call } from "../../../model/scenario.js";
import { type Type, isArray, isLeaf, typeSlug } from "../../../model/type.js";
import type { Code } from "../../../support/code.js";
import { HarnessError } from "../../../support/errors.js";
import { identifier } from "../../rust/syntax.js";

/** Each `of` is an expression. */
export interface WrittenPointers {
  /** From a string literal that ends in U+0000, and back to a `&CStr`. */
  string(literal: string): string;
  text(of: string): string;
  /** From a `&'static mut [T]` of that length, and back to a slice. */
  list(items: string, length: number): string;
  slice(of: string): string;
  readonly none: string;
  some(inner: string): string;
  /** An `Option` of a reference. */
  option(of: string): string;
}

/** How a subject whose crate exports `extern "C"` functions spells what C lacks, and marks its items. */
export interface PlainRustStyle {
  readonly string: string;
  /** For bytes too. `item` is already spelt. */
  list(type: Type, item: string): string;
  optional(inner: string): string;
  /** The attributes of a record, an enum or a newtype. `alias` is the name by which a generic record is used. */
  data(alias?: string): Code;
  /** Set where every type is `Copy`, as the members of a union must be. */
  readonly copies?: true;
  readonly object: Code;
  readonly function: Code;
  readonly constant: Code;
  /** How a reproducer makes and takes apart strings, lists and optionals. */
  readonly written: WrittenPointers;
  /** Set for a reproducer, which has no support crate. Only the function of `call` has a body. */
  readonly unwired?: { readonly call?: Call };
  /** Where the subject wraps function pointers in types of its own. Otherwise each is an alias. */
  readonly pointers?: { declare(name: string, params: string, result: string): Code; readonly call: string };
}

export interface Crate {
  readonly api: Interface;
  readonly style: PlainRustStyle;
}

/** The module that `plain/files/rust` holds. */
export const support = "bindcheck_plain";

export function spelt(type: Type, style: PlainRustStyle): string {
  if (type.custom !== undefined) return identifier(type.custom);
  if (type.kind === "string") return style.string;
  if (type.kind === "bytes") return style.list(type, "u8");
  if (isLeaf(type)) return typeSlug(type);
  if (isArray(type)) return `[${spelt(type.item, style)}; ${type.length}]`;
  switch (type.kind) {
    case "list":
      return style.list(type, spelt(type.item, style));
    case "optional":
      return style.optional(spelt(type.inner, style));
    case "record":
    case "enum":
    case "object":
      return identifier(type.name);
    case "callback":
    case "iterator":
    case "map":
      throw new HarnessError(`a plain C ABI has no type for a ${type.kind}`);
  }
}

/** The type of the function pointer for one method. */
export function pointerName(callback: CallbackDecl, method: Callable): string {
  return `${callback.name}_${method.name}`;
}
