import type { ErrorDecl, Interface, Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";

/** How one subject's Swift bindings are used. They are built as the module `Probe`, and names are qualified with it. */
export interface SwiftStyle {
  /** Shell words for the module's source files. */
  readonly sources: string;
  /** Shell words that let swiftc find the C declarations, for the module and for the consumer. */
  readonly flags: string;
  /** A statement that checks the library against the bindings. It may throw. */
  readonly load?: string;
  /** The name of a record, an enum, an object or a callback. */
  type(name: string): string;
  /** The name of a function, a member, a field, or a parameter whose name is neutral. */
  member(name: string): string;
  /** The name of an enum's case. */
  variant(name: string): string;
  /** Whether this constructor is an `init`. */
  isInitialiser(signature: Signature): boolean;
  /** The type of `bytes`. It converts to and from `[UInt8]` by initialisers. */
  readonly bytes: string;
  /** Whether `usize` and `isize` are `UInt` and `Int`, and not 64 bits wide. */
  readonly pointerSized?: true;
  readonly iterator?: {
    /** A `Sequence`. */
    type(item: string): string;
    /** A statement that throws the error, if any, that ended the sequence `value`. */
    readonly check?: string;
  };
  readonly errors: {
    /** The enum of a domain. */
    type(domain: ErrorDecl): string;
    /** The name of a code's case. */
    code(name: string): string;
    /** The label of the message, where each case carries one before its fields. */
    readonly messageLabel?: string;
    /** Statements that return the bare message of `error` if that is one of the bindings' own, and otherwise `nil`. */
    bareMessage(api: Interface): Code;
  };
}
