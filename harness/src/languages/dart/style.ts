import type { EnumDecl, ErrorCode, ErrorDecl, Signature, Variant } from "../../model/interface.js";

/** How one subject's Dart bindings are used. `package:probe/probe.dart` is imported as `api`, and expressions may name it. */
export interface DartStyle {
  /** The folder that holds the package's `lib/`, from the lane's folder. */
  readonly packageRoot: string;
  /** Shell lines that let the bindings find the library, which is `$BINDCHECK_LIBRARY`. */
  readonly environment: string;
  /** The class of a record, an enum, an object or a callback. */
  type(name: string): string;
  field(name: string): string;
  /** Whose constructors take their fields by name. The others take them by position. */
  readonly namedFields: readonly Holder[];
  /** A member of a plain enum, or the class of a variant with data. */
  variant(declaration: EnumDecl, variant: Variant): string;
  errorClass(domain: ErrorDecl, code: ErrorCode): string;
  /** The name of a function, a member, or a method of a callback. */
  callable(name: string): string;
  /** Whether this constructor is the class's unnamed one. */
  isInitialiser(signature: Signature): boolean;
  /** An expression for the bare message of anything thrown, `error`. */
  readonly message: string;
  readonly cancellation?: {
    /** An expression for a new `token`. */
    readonly token: string;
    /** The last argument of a cancellable call. */
    readonly argument: string;
    /** A function that cancels the call. */
    readonly cancel: string;
    /** Whether `error` is how a cancelled call ends. */
    readonly test: string;
  };
  /** An expression that releases the object `value`. Absent where only the collector does. */
  readonly release?: string;
}

/** What has fields. */
export type Holder = "record" | "variant" | "error";
