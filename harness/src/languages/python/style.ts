import type { EnumDecl, ErrorCode, ErrorDecl, RecordDecl, Signature, Variant } from "../../model/interface.js";
import type { PassesConstants } from "../plan.js";

/** How one subject's Python bindings are used. Their module is imported as `api`, and expressions may name it. */
export interface PythonStyle extends PassesConstants {
  /** What to import. `probe` when absent. */
  readonly module?: string;
  /** Shell lines that let the import find the bindings, and the bindings find the library. */
  readonly environment: string;
  /** Shell lines for bindings that are not Python alone. They do not need `lib/`. */
  readonly compile?: string;
  /** Shell lines that put the library where the bindings look, or link them with it. */
  readonly link?: string;
  /** Set where each wrapper tells ctypes its function's types only when it is called. */
  readonly declaresInCalls?: true;
  /** The class of a record, an enum, an object or a callback. */
  type(name: string): string;
  field(name: string): string;
  /** An expression that makes a record, where its class cannot be called with the fields. */
  makeRecord?(declaration: RecordDecl, fields: readonly string[]): string;
  /** A member of a plain enum, or the class of a variant with data. */
  variant(declaration: EnumDecl, variant: Variant): string;
  /** The class of a code's exception. With `carriedErrors`: the code's member or class, as for an enum's variant. */
  errorClass(domain: ErrorDecl, code: ErrorCode): string;
  /** An expression for the number of `error`, where all codes have one class. */
  readonly errorCode?: string;
  /** For bindings whose errors are values, with no message, that an exception carries. */
  readonly carriedErrors?: {
    /** The class of the exception. */
    carrier(domain: ErrorDecl): string;
    /** The attribute of it that holds the value. */
    readonly attribute: string;
  };
  /** Set where a timestamp or a duration is a float of seconds, and no class of `datetime`. */
  readonly floatSeconds?: true;
  /** Set where a callback is any object with the methods, and has no class to derive from. */
  readonly duckTypedCallbacks?: true;
  /** Set where a callback method that can fail returns `(True, value)` or `(False, error)`. */
  readonly pairedReplies?: true;
  /** Set where the bindings are a C extension, and so declare nothing in Python that the check `layout` could read. */
  readonly extension?: true;
  /** The name of a function, a member, or a method of a callback. */
  callable(name: string, module?: Signature["module"]): string;
  /** Whether this constructor is called as the class itself. */
  isInitialiser(signature: Signature): boolean;
  /** An expression for the bare message of any exception, `error`. */
  readonly message: string;
  /** An expression that releases the object or iterator `value`. Absent where only the collector does. */
  readonly release?: string;
}
