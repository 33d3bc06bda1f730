import type {
  Callable,
  CallbackDecl,
  EnumDecl,
  ErrorCode,
  ErrorDecl,
  Field,
  ObjectDecl,
  RecordDecl,
  Signature,
} from "../../model/interface.js";
import type { Type } from "../../model/type.js";
import type { Code } from "../../support/code.js";

export interface Conversion {
  readonly type: string;
  /** Functions from that type to the usual one, and back. */
  readonly lift: string;
  readonly lower?: string;
}

export type Pointer = "Arc" | "Box";

/** How a subject that works by attributes marks up the reference crate. Most members give an item's attributes. */
export interface RustStyle {
  readonly preamble: Code;
  record(declaration: RecordDecl): Code;
  /** For a field of a record that has a default. */
  fieldDefault?(field: Field): Code;
  /** The attribute before a parameter that has a default, where the function's own does not give it. */
  paramDefault?(param: Field): string;
  enumeration(declaration: EnumDecl): Code;
  error(declaration: ErrorDecl): Code;
  errorCode?(code: ErrorCode): Code;
  /** Whether an error's codes are its discriminants. */
  readonly numberedErrors: boolean;
  object(declaration: ObjectDecl): Code;
  /** For the block that holds the members of an object, a record or an enum: an `impl`, or a trait. */
  members(declaration: ObjectDecl): Code;
  /** For a free function or a member. */
  signature(signature: Signature): Code;
  /** Parameters that the subject fills itself, after the declared ones. */
  hiddenParams?(signature: Signature): readonly string[];
  callback(declaration: CallbackDecl): Code;
  /** What stands before and after `pub struct NAME(pub REPR);`. */
  custom(name: string, repr: string): { readonly before?: Code; readonly after?: Code };
  /** `shared` objects cross in an `Arc`, and `owned` ones by value or by reference. */
  readonly objects: "shared" | "owned";
  /** Set where a callback method is given an `owned` object, and not lent it. */
  readonly givesObjectsToCallbacks?: true;
  /** Whether Rust gets a callback in an `Arc` or in a `Box`. */
  readonly callbacks: Pointer | ((declaration: CallbackDecl) => Pointer);
  /** For a type that a function takes or returns in another form than the support crate knows it in. */
  converted?(type: Type): Conversion | undefined;
  /** The type and the constructor of a lazy sequence, which takes a `Vec`. */
  readonly iterator?: { type(item: string): string; readonly from: string };
  /** The error of a function that throws `any`, and the function that makes one of a `String`. */
  readonly untypedError?: { readonly type: string; readonly from: string };
  /** What the subject makes of a callback's unexpected exception, and the expression for the message of `error`. */
  readonly foreignError?: { readonly type: string; readonly message: string };
  /** The error of a callback method that names no domain, where it cannot be the foreign error itself. */
  readonly callbackError?: { readonly type: string; readonly message: string };
  /** Whether a callback method that names no domain still returns a `Result`, with the foreign error. */
  callbackIsFallible(method: Callable): boolean;
}

/** The same crate with no generator in it. */
export const bareStyle: RustStyle = {
  preamble: [],
  record: () => [],
  enumeration: () => [],
  error: () => [],
  numberedErrors: true,
  object: () => [],
  members: () => [],
  signature: () => [],
  callback: () => [],
  custom: () => ({}),
  objects: "shared",
  callbacks: "Arc",
  iterator: { type: (item) => `::std::vec::Vec<${item}>`, from: "::std::convert::identity" },
  untypedError: { type: "::std::string::String", from: "::std::convert::identity" },
  foreignError: { type: "::std::string::String", message: "error" },
  callbackIsFallible: (method) => method.throws !== undefined,
};
