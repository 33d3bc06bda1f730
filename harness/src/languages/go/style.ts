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
import type { Code } from "../../support/code.js";
import type { Carriers } from "../carrier.js";

/** How one subject's Go package is used. It is imported as `api`, and expressions may name it and `bindcheck`. */
export interface GoStyle {
  /** The import path of the package in `generated/`. */
  readonly module: string;
  /** Shell lines before the bindings are compiled, such as those that help cgo to a header. They do not need `lib/`. */
  readonly environment?: string;
  /** Shell lines that put the library in `build/` under the name that the bindings link. */
  readonly link?: string;
  /** A `func() error` that checks the library, where the bindings have one. */
  readonly load?: string;
  /** The Go type of a record, an enum, an object or a callback. */
  type(kind: "record" | "enum" | "object" | "callback", name: string): string;
  /** Whether an optional of this type is the type itself, with nil for an absent value. Otherwise it is a pointer. */
  isNilable(type: Type, api: Interface): boolean;
  /** The constant of a plain enum, or the type of a variant with data. */
  variant(declaration: EnumDecl, variant: Variant): string;
  readonly carriers?: Carriers;
  /** Set where a record is Rust's own until its `Close`. `makeRecord` then passes it through `bindcheck.Own`. */
  readonly closesRecords?: true;
  /** Expressions that make a value from those of its fields. */
  makeRecord(declaration: RecordDecl, fields: readonly string[]): string;
  makeVariant(declaration: EnumDecl, variant: Variant, fields: readonly string[]): string;
  readonly errors:
    | {
        type(domain: ErrorDecl, code: ErrorCode, whole: Interface): string;
        make(domain: ErrorDecl, code: ErrorCode, fields: readonly string[], whole: Interface): string;
      }
    /** Where codes have no types: an expression for the message of `err`, and for whether it is this code. */
    | { message(code: ErrorCode): string };
  /** What follows the dot to get a field's value. */
  field(name: string, owner: "value" | "error"): string;
  callbackMethod(name: string): string;
  /**
   * The call, with a method's receiver first among `args`. An async one blocks, and may use `ctx`. For an iterator it
   * gives a slice of the first `take` items, or of all when that is negative.
   */
  call(signature: Signature, args: readonly string[], whole: Interface): string;
  /** Whether that expression also gives an `error`. */
  isFallible(signature: Signature): boolean;
  /** The body of a `func(err error) (string, bool)` that gives the bare message of the bindings' own errors. */
  readonly message: Code;
  /** A statement that releases the object `value`. Absent where only the collector does. */
  release?(value: string): string;
}
