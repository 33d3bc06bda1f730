import type { EnumDecl, ErrorCode, ErrorDecl, RecordDecl, Signature, Variant } from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import type { PassesConstants } from "../plan.js";

/** How one subject's Dart bindings are used. Their library is imported as `api`, and expressions may name it. */
export interface DartStyle extends PassesConstants {
  /** The folder that holds the package's `lib/`, from the lane's folder. */
  readonly packageRoot: string;
  /** The file in it to import, where that is not `probe.dart`. */
  readonly library?: string;
  /** Shell lines that let the bindings find the library, which is `$BINDCHECK_LIBRARY`. */
  readonly environment: string;
  /** Set where the bindings need a build of the library of their own, and look for its functions in the process. */
  readonly tailored?: true;
  /** The class of a record, an enum, an object or a callback. */
  type(name: string): string;
  field(name: string): string;
  /** Whose constructors take their fields by name. The others take them by position. */
  readonly namedFields: readonly Holder[];
  /** An expression that makes a record, where its class has no constructor for the fields. */
  makeRecord?(declaration: RecordDecl, fields: readonly string[]): string;
  /** Set where a record is Rust's own until `release` is applied to it. */
  readonly releasesRecords?: true;
  /** The type of `bytes`, where that is not `Uint8List`. */
  readonly bytes?: string;
  /** A member of a plain enum, or the class of a variant with data. */
  variant(declaration: EnumDecl, variant: Variant): string;
  errorClass(domain: ErrorDecl, code: ErrorCode): string;
  /** An expression for whether `error` is this code, where its class does not tell. */
  isError?(domain: ErrorDecl, code: ErrorCode): string | undefined;
  /** The constant that is thrown for this code, where there is one. */
  errorConstant?(domain: ErrorDecl, code: ErrorCode): string | undefined;
  /** Set where a domain's errors have no message. */
  readonly bareErrors?: true;
  /** For a list that is a whole argument or result: its class, where that is its own and has a `fromList`. */
  outerList?(item: Type): string | undefined;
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
