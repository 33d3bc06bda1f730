import type {
  EnumDecl,
  ErrorCode,
  ErrorDecl,
  Interface,
  RecordDecl,
  Signature,
  Variant,
} from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import type { Carriers } from "../carrier.js";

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
  /** A free function's qualified name, where its own name does not decide that. */
  callee?(signature: Signature): string;
  readonly carriers?: Carriers;
  /** An expression that makes a record, where that is no aggregate. */
  makeRecord?(declaration: RecordDecl, fields: readonly string[]): string;
  /** Set where an object's wrapper cannot be copied. */
  readonly movesObjects?: true;
  /** Set where an iterator arrives as a container. */
  readonly eagerIterators?: true;
  /** The expression for a field of a record, a variant or an error. */
  field(owner: string, name: string): string;
  /** Whether this constructor is a C++ constructor, and not a static function. */
  isInitialiser(signature: Signature): boolean;
  /** The template of a map, such as `std::map`. */
  readonly map: string;
  /** For enums with data. */
  readonly variants?: {
    make(declaration: EnumDecl, variant: Variant, fields: readonly string[]): string;
    /** A pointer to the fields of `value` if it is this variant, and otherwise null. */
    pointer(declaration: EnumDecl, variant: Variant): string;
  };
  readonly errors: {
    /** The class of a code. Its constructor takes the message and the fields, and `what()` gives the message. */
    code(code: ErrorCode): string;
    /** A base of the classes of a domain's codes. */
    domain(domain: ErrorDecl): string;
    /** An expression for the number of `error`, where codes are told apart by that and not by their classes. */
    readonly number?: string;
  };
  /** How a callback method declares a parameter whose type is `name` as a value. */
  callbackParameter?(type: Type, name: string, api: Interface): string;
  /** The class, with a `cancel()`, that a cancellable function takes last, and what a cancelled future throws. */
  readonly cancellation?: { readonly token: string; readonly error: string };
}
