import type { EnumDecl, ErrorCode, ErrorDecl, Param, Signature, Variant } from "../../model/interface.js";
import type { Carriers } from "../carrier.js";
import type { PassesConstants } from "../plan.js";

/** How one subject's Kotlin bindings are used. Every class and function is named in full, with its package. */
export interface KotlinStyle extends PassesConstants {
  /** The folder that holds the Kotlin sources, and no Gradle script. */
  readonly sources: string;
  /** Shell lines that let the bindings find `$BINDCHECK_LIBRARY`. They may add options for `java` to `"$@"`. */
  readonly environment: string;
  /** Shell lines for bindings that are not Kotlin alone. They do not need `lib/`. */
  readonly compile?: string;
  /** Shell lines that put the library where the bindings look, or link them with it. */
  readonly link?: string;
  /** A statement that loads the library through the bindings, and throws if they reject it. */
  readonly load: string;
  /** The class of a record, an enum, an object or a callback. */
  type(name: string): string;
  /** The name of a field, of an object's method, or of a callback's. */
  member(name: string): string;
  /** An entry of a plain enum, the object of a variant without fields, or the class of one with them. */
  variant(declaration: EnumDecl, variant: Variant): string;
  errorClass(domain: ErrorDecl, code: ErrorCode): string;
  /** Whether the domain's classes are made from a message alone. */
  takesMessage?(domain: ErrorDecl): boolean;
  /** Set where a record or an error code that has no fields is an `object`. */
  readonly singletons?: true;
  readonly carriers?: Carriers;
  /** Set where a list of numbers or bools is an `IntArray` or the like. */
  readonly primitiveArrays?: true;
  /** Set where the bindings call JNI glue, and so declare nothing that the check `layout` could read. */
  readonly jni?: true;
  /** What stands before the arguments of a free function, a constructor or a static function. */
  callee(signature: Signature): string;
  /** For a parameter that takes its value in another form than a field would: the argument, made from `value`. */
  argument?(param: Param, value: string): string;
  /** The arms of a `when (error)` that give the bare message of each of the bindings' own exceptions. */
  readonly messages: readonly string[];
  /** Whether an error of a domain has a message for `messages` to give. */
  readonly errorsHaveMessages: boolean;
  /** A statement that releases the object or iterator `value`, whose type may be `Any`. */
  readonly release: string;
}
