import type { EnumDecl, ErrorCode, ErrorDecl, Interface, Signature, Variant } from "../../model/interface.js";
import type { Type } from "../../model/type.js";

/** How one subject's C++ bindings are used. Every name that it gives is qualified. */
export interface CppStyle {
  /** The header, below `generated/`. */
  readonly header: string;
  /** A statement that checks the library against the bindings. It may throw. */
  readonly load?: string;
  /** The name of a type or a free function, with its namespace. */
  qualified(name: string): string;
  /** The name of a function, a member, or a method of a callback. */
  callable(name: string): string;
  /** The expression for a field of a record, a variant or an error. */
  field(owner: string, name: string): string;
  /** Whether this constructor is a C++ constructor, and not a static function. */
  isInitialiser(signature: Signature): boolean;
  /** The template of a map, such as `std::map`. */
  readonly map: string;
  /** For enums with data. */
  readonly variants: {
    make(declaration: EnumDecl, variant: Variant, fields: readonly string[]): string;
    /** A pointer to the fields of `value` if it is this variant, and otherwise null. */
    pointer(declaration: EnumDecl, variant: Variant): string;
  };
  readonly errors: {
    /** The class of a code. Its constructor takes the message and the fields, and `what()` gives the message. */
    code(code: ErrorCode): string;
    /** A base of the classes of a domain's codes. */
    domain(domain: ErrorDecl): string;
  };
  /** How a callback method declares a parameter whose type is `name` as a value. */
  callbackParameter(type: Type, name: string, api: Interface): string;
  /** The class, with a `cancel()`, that a cancellable function takes last, and what a cancelled future throws. */
  readonly cancellation?: { readonly token: string; readonly error: string };
}
