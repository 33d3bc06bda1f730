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
import type { PassesConstants } from "../plan.js";

/** How one subject's C# bindings are used. Types and expressions may name the aliases, and all of `System`. */
export interface DotnetStyle extends PassesConstants {
  /** Short names for the bindings' namespace and classes, given all that the generator saw. */
  aliases(whole: Interface): Readonly<Record<string, string>>;
  /** The bindings' project file. Every source below its folder belongs to it. */
  readonly project: string;
  /** Set where that project is for .NET 10, and not 8. */
  readonly needsTen?: true;
  /** Shell lines that come before any compile, such as those that make a project for a bare source file. */
  readonly setUp?: string;
  /** Shell lines that let the bindings find the library. */
  readonly environment: string;
  /** A statement that has the bindings load the library. */
  readonly load: string;
  /** The type of a record, an enum or an object. Records, variants and errors are built by position. */
  type(name: string): string;
  /** The interface that a callback implements. */
  callback(name: string): string;
  /** The type of a list inside another value. An array must convert to it. */
  list(item: string): string;
  /** The type of a map. A `Dictionary` must convert to it. */
  map(key: string, value: string): string;
  /** Where a callback method gets this type as a span, or must return it as an array: the type of the items. */
  spanItem?(type: Type): Type | undefined;
  /** The property of a record or a variant, which is named `owner`. */
  field(name: string, owner: string): string;
  errorField(name: string, code: ErrorCode): string;
  /** A member of a plain enum, or the class of a variant with data. */
  variant(declaration: EnumDecl, variant: Variant): string;
  /** The class of a code's exception. With `carriedErrors`: the code's member or class, as for an enum's variant. */
  errorClass(domain: ErrorDecl, code: ErrorCode): string;
  /** An expression that makes a record, where its class has no constructor for the fields. */
  makeRecord?(declaration: RecordDecl, fields: readonly string[]): string;
  /** An expression for the number of `error`, where all codes have one class. */
  readonly errorCode?: string;
  /** For bindings whose errors are values, with no message, that an exception carries. */
  readonly carriedErrors?: {
    /** The class of the exception, which is built from the value. */
    carrier(domain: ErrorDecl): string;
    /** The property of it that holds the value. */
    readonly property: string;
  };
  /** Whether `usize` and `isize` are `nuint` and `nint`, and not 64 bits wide. */
  readonly pointerSized?: true;
  /** What stands before the arguments: `Api.Library.Add`, `new Api.Store`, or for a method its name alone. */
  callee(signature: Signature): string;
  callbackMethod(name: string): string;
  /** The last argument of an async call, from the token `cancellation`. Absent where it takes none. */
  cancellation?(signature: Signature): string | undefined;
  /** An expression for the bare message of any exception, `error`. */
  readonly message: string;
  /** A statement that releases the `object` named `value`. Absent where only the collector does. */
  readonly release?: string;
}
