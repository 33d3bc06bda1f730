import type { ErrorDecl, Interface, RecordDecl, Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import type { Files } from "../../support/project-files.js";
import type { PassesConstants } from "../plan.js";

/** How one subject's Swift bindings are used. They are built as the module `Probe`, and names are qualified with it. */
export interface SwiftStyle extends PassesConstants {
  /** Shell words for the module's source files. */
  readonly sources: string;
  /** Shell words that let swiftc find the C declarations, for the module and for the consumer. */
  readonly flags: string;
  /** Set where the bindings are said to compile in language mode 6. They are called as compiled in mode 5. */
  readonly alsoMode6?: boolean;
  /** A statement that checks the library against the bindings. It may throw. */
  readonly load?: string;
  /** The name of a record, an enum, an object or a callback. */
  type(name: string): string;
  /** The name of a function, a member, a field, or a parameter whose name is neutral. */
  member(name: string): string;
  /** A free function's qualified name, where it is not `member` in the module itself. All such functions may throw. */
  callee?(signature: Signature): string;
  /** An expression that makes a record, where it has no initialiser for the fields. It may throw. */
  makeRecord?(declaration: RecordDecl, fields: readonly string[]): string | undefined;
  /** What follows the dot to get a record's field, where that is not its `member`. */
  field?(declaration: RecordDecl, place: number): string | undefined;
  /** Where a callback is a class and no protocol: the protocol of the object that its initialiser takes. */
  delegate?(callback: string): string;
  /** The name of an enum's case. */
  variant(name: string): string;
  /** Whether this constructor or static function is an `init`, given all that the generator saw. */
  isInitialiser(signature: Signature, whole: Interface): boolean;
  /** The first label of an `init`, where that is not its parameter's. */
  firstLabel?(signature: Signature): string | undefined;
  /** The type of `bytes`. It converts to and from `[UInt8]` by initialisers. */
  readonly bytes: string;
  /** For bindings that have classes of their own in place of `String` and `Array`. */
  readonly ownTypes?: {
    /** It has an initialiser from a `String`. A borrowed parameter still takes a `String`. */
    readonly string: string;
    /** It has an initialiser from an array. */
    list(item: string): string;
    /** Swift files that give `Reader` and `Writer` a `string` and a `list` for those classes. */
    readonly overloads: Files;
  };
  /** Set where no argument has a label. */
  readonly unlabelled?: true;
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
    /** Whether this domain's cases alone are made with a `message`, which is never read. */
    takesMessage?(domain: ErrorDecl): boolean;
    /** Expressions for the number and the message of `error`, where codes are told apart by their numbers. */
    readonly numbered?: { readonly number: string; readonly message: string };
    /** Statements that return the bare message of `error` if that is one of the bindings' own, and otherwise `nil`. */
    bareMessage(api: Interface): Code;
  };
}
