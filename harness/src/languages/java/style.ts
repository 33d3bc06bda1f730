import type { EnumDecl, ErrorDecl, Interface, Param, Signature } from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import type { PassesConstants } from "../plan.js";

/**
 * How one subject's Java bindings are used. Every class is named in full, with its package. An unsigned integer is the
 * signed one with the same bits, and an async call gives a `CompletableFuture`.
 * Records and variants are built by position. An error domain has the form of an enum.
 */
export interface JavaStyle extends PassesConstants {
  /** The folder that holds the Java sources. */
  readonly sources: string;
  /** Set where the bindings call JNI glue, whose compiler takes `$CFLAGS`. */
  readonly jni?: true;
  /** Set where they use the Foreign Function and Memory API, and so need JDK 22. */
  readonly foreignApi?: true;
  /** Shell lines that let the bindings find `$BINDCHECK_LIBRARY`. They may add options for `java` to `"$@"`. */
  readonly environment: string;
  /** Shell lines for bindings that are not Java alone. They do not need `lib/`. */
  readonly compile?: string;
  /** Shell lines that put the library where the bindings look, or link them with it. */
  readonly link?: string;
  /** A statement that loads the library through the bindings, and throws if they reject it. */
  readonly load: string;
  /** The class of a record, an enum, an error domain, an object or a callback. */
  type(name: string): string;
  /** The name of an object's method, or of a callback's. */
  member(name: string): string;
  /** What follows the dot to give a record's field: `x` or `x()`. */
  recordField(name: string): string;
  variantField(name: string): string;
  /** The name of a constant, in an enum without data. */
  constant(name: string): string;
  /** The name of a variant's class, which is nested in that of an enum with data. */
  variantClass(name: string, declaration: EnumDecl): string;
  /** The static field that holds a variant without fields. Absent where it has a constructor. */
  readonly singleton?: string;
  /** Whether an optional of this type is the value or null, and not an `Optional`. */
  isNullable(inner: Type): boolean;
  /** Whether a list of this type is an array, and not a `List`. Absent, those of numbers and bools are. */
  isArrayItem?(item: Type): boolean;
  /** Set where a custom type is a record of its own: what follows the dot to give what it holds. */
  readonly customField?: string;
  /** Set where bytes are a `List<Byte>` as a map's key or a set's item, since arrays compare by identity. */
  readonly listedByteKeys?: true;
  /** For a parameter that takes its value in another form than a field would: the argument, made from `value`. */
  argument?(param: Param, value: string): string;
  /** For a domain that is not itself an exception: the one that is built from its value, and how it gives that back. */
  carrier(domain: ErrorDecl): { readonly type: string; readonly getter: string } | undefined;
  /** What stands before the arguments of a free function, a constructor or a static function. */
  callee(signature: Signature, whole: Interface): string;
  /** An expression for the bare message of any exception, `error`. */
  readonly message: string;
  /** A statement that releases the `Object` named `value`. */
  readonly release: string;
}
