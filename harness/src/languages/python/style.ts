import type { EnumDecl, ErrorCode, ErrorDecl, RecordDecl, Signature, Variant } from "../../model/interface.js";

/** How one subject's Python bindings are used. Their module is imported as `api`, and expressions may name it. */
export interface PythonStyle {
  /** Shell lines that let `import probe` find the bindings, and the bindings find the library. */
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
  errorClass(domain: ErrorDecl, code: ErrorCode): string;
  /** An expression for the number of `error`, where all codes have one class. */
  readonly errorCode?: string;
  /** The name of a function, a member, or a method of a callback. */
  callable(name: string): string;
  /** Whether this constructor is called as the class itself. */
  isInitialiser(signature: Signature): boolean;
  /** An expression for the bare message of any exception, `error`. */
  readonly message: string;
  /** An expression that releases the object or iterator `value`. Absent where only the collector does. */
  readonly release?: string;
}
