import type { EnumDecl, ErrorCode, ErrorDecl, RecordDecl, Signature, Variant } from "../../model/interface.js";

/** A field's name, as the bindings spell it, and an expression for its value. */
export type Property = readonly [name: string, value: string];

/** How one subject's JavaScript bindings are used. Their module is imported as `api`, and expressions may name it. */
export interface JavaScriptStyle {
  /** The module to import, from the lane's folder. */
  readonly entry: string;
  /** Shell lines that let the bindings find the library, which is `$BINDCHECK_LIBRARY`. */
  readonly environment: string;
  /** Shell lines for bindings that are not JavaScript alone. They do not need `lib/`, and may leave `.d.ts` files in `build/`. */
  readonly compile?: string;
  /** Shell lines that put the library where the bindings look, or link them with it. */
  readonly link?: string;
  /** Set where the bindings are a compiled addon, and so declare nothing that the check `layout` could read. */
  readonly addon?: true;
  /** A statement that must run before the first call. It may await. */
  readonly initialise?: string;
  /** Whether a map is a `Map`, or a plain object whose keys are text. */
  readonly maps: "Map" | "object";
  /** The class of an object. */
  type(name: string): string;
  /** Set where objects have no class that the bindings export, so that any object may be one. */
  readonly classless?: true;
  /** Set where an `i64` is declared as a `number`. */
  readonly numberForI64?: true;
  /** Set where `usize` and `isize` are declared as a `number`. */
  readonly numberForSizes?: true;
  /** Set where a list of numbers is passed as a typed array, and may arrive as one. */
  readonly typedArrays?: true;
  /** Set where an argument that is a list of numbers may be an `Array` or a typed array. Both are then passed. */
  readonly takesViews?: true;
  field(name: string): string;
  /** An expression that makes a record, where that is no plain object. */
  makeRecord?(declaration: RecordDecl, fields: readonly string[]): string;
  /** A member of a plain enum, or a new value of a variant with data. */
  variant(declaration: EnumDecl, variant: Variant, fields: readonly Property[]): string;
  /** An expression for whether `value`, which may be anything, is that variant. */
  isVariant(declaration: EnumDecl, variant: Variant): string;
  errorClass(domain: ErrorDecl, code: ErrorCode): string;
  /** An expression for whether `error` is this code, where its class does not tell. */
  isError?(code: ErrorCode): string;
  /** The arguments of that class's constructor. */
  errorArguments(fields: readonly Property[]): string;
  /** Set where an error is a value, and `errorClass` is the class of the exception that carries it. */
  readonly carriedErrors?: {
    /** An expression for the value that the exception `error` carries. */
    carried(domain: ErrorDecl): string;
    /** An expression for whether that value is this code. */
    is(value: string, domain: ErrorDecl, code: ErrorCode): string;
    make(domain: ErrorDecl, code: ErrorCode, fields: readonly Property[]): string;
  };
  /** Set where a callback method that can fail returns its value or its error, wrapped by one of these functions. */
  readonly wrappedReplies?: { readonly ok: string; readonly error: string };
  /** The name of a function, a member, or a method of a callback. */
  callable(name: string): string;
  /** A free function, where it is not `callable` in `api`. */
  callee?(signature: Signature): string;
  /** Whether this constructor is called with `new`. */
  isInitialiser(signature: Signature): boolean;
  /** An expression for the bare message of anything thrown, `error`. */
  readonly message: string;
  /** The last argument of a cancellable call, made of the AbortSignal `signal`, and whether `error` is its end. */
  readonly cancellation?: { readonly argument: string; readonly test: string };
  /** Set where a Wasm future can still be pending when its call returns. */
  readonly pollsFutures?: true;
  /** An expression for whether `error` stands for a Wasm trap, where the bindings wrap traps. */
  readonly isTrap?: string;
  /** An expression that releases the object `value`. Absent where only the collector does. */
  readonly release?: string;
}

export function objectLiteral(properties: readonly Property[]): string {
  return properties.length === 0 ? "{}" : `{ ${properties.map((property) => property.join(": ")).join(", ")} }`;
}
