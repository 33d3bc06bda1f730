import type { EnumDecl, ErrorCode, ErrorDecl, Field, RecordDecl, Signature, Variant } from "../../model/interface.js";
import type { Code } from "../../support/code.js";

/** Whose fields they are. */
export type Owner = "record" | "variant" | "error";

/** How one subject's Ruby bindings are used. Constants are written in full, from the bindings' module. */
export interface RubyStyle {
  /** What to `require`. */
  readonly feature: string;
  /** Shell lines that put the bindings on `RUBYLIB`, and let them find the library. */
  readonly environment: string;
  /** The class of a record or an object. */
  type(name: string): string;
  /** The reader of a field. */
  field(name: string, owner: Owner): string;
  /** The arguments of `new` for a class with these fields and values. */
  fieldArguments(fields: readonly Field[], values: readonly string[], owner: Owner): readonly string[];
  /** An expression that makes a record, where its class has no `new` for the fields. */
  makeRecord?(declaration: RecordDecl, fields: readonly string[]): string;
  /** The value of a plain enum's variant, or the class of a variant with data. */
  variant(declaration: EnumDecl, variant: Variant): string;
  errorClass(domain: ErrorDecl, code: ErrorCode): string;
  /** An expression for the number of `error`, where all codes have one class. */
  readonly errorCode?: string;
  /** Whether a domain's errors carry a message. */
  readonly errorMessages: boolean;
  /** The bindings' module, which has the free functions. */
  readonly module: string;
  /** The name of a function or a member. An async one blocks its thread. */
  callable(signature: Signature): string;
  callbackMethod(name: string): string;
  /** What makes a class an implementation of a callback. */
  implement(name: string): { readonly superclass?: string; readonly body?: Code };
  /** An expression for the bare message of the exception `error`, which is nil unless it is the bindings' own. */
  readonly message: string;
  /** Expressions that release the object `value`, and that take another reference to it, where the bindings can. */
  readonly release?: string;
  readonly clone?: string;
  /** Where a call is cancelled through a `token`. Otherwise an exception is raised in its thread. */
  readonly cancellation?: {
    readonly token: string;
    readonly argument: string;
    readonly cancel: string;
    readonly errorClass: string;
  };
}
