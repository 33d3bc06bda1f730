import { present } from "../support/errors.js";
import type { Options } from "./options.js";
import type { IntegerKind, Type } from "./type.js";
import type { Value } from "./value.js";

export interface Declared {
  readonly name: string;
  readonly doc?: string;
  readonly deprecated?: string;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly doc?: string;
  /** Only the last parameters, or fields of a record, have one. The consumer leaves them out, and Rust must see it. */
  readonly default?: Value;
}

export interface Param extends Field {
  /** Rust takes it by reference. */
  readonly borrowed?: true;
  /** The library declares the `default` as a constant, which the consumer passes by its name in the bindings. */
  readonly constant?: true;
}

export const recordForms = ["tuple", "opaque"] as const;

export interface RecordDecl extends Declared {
  readonly fields: readonly Field[];
  /** It has no padding. Never together with `align`. */
  readonly packed?: true;
  /** Its alignment in bytes, where it is raised. */
  readonly align?: number;
  /** Rust declares it with a type parameter, for which the type of its first field stands. */
  readonly generic?: true;
  /** A `tuple` has no name in Rust. An `opaque` one is copied as its bytes, and made and read by functions. */
  readonly form?: (typeof recordForms)[number];
}

export interface Variant {
  readonly name: string;
  readonly doc?: string;
  /** The discriminant. */
  readonly value: number;
  readonly fields: readonly Field[];
}

export const enumLayouts = ["compact", "union"] as const;

export interface EnumDecl extends Declared {
  readonly variants: readonly Variant[];
  /** The type of its discriminant, where that is not C's `enum`. */
  readonly tag?: IntegerKind;
  /**
   * For an enum with data, which is otherwise a tag and then a union. A `compact` one has its `tag` at the start of each
   * variant. A `union` is no enum to Rust, but a struct of the variant's place and a `union`.
   */
  readonly layout?: (typeof enumLayouts)[number];
  /** Rust declares it as an error, though it is passed as a value. Bindings give it the classes of an exception. */
  readonly error?: true;
}

/** `value` is the numeric code. */
export interface ErrorCode extends Variant {
  readonly message: string;
}

export interface ErrorDecl extends Declared {
  readonly codes: readonly ErrorCode[];
  /** Rust declares it as an ordinary enum, which only its use makes an error. */
  readonly plain?: true;
}

export interface ObjectDecl extends Declared {
  /** The Rust type's alignment in bytes, where it is raised. */
  readonly align?: number;
  /** To Rust it is a trait, and a private type implements it. It has no constructors. */
  readonly trait?: true;
}

export type Throws = { readonly kind: "domain"; readonly name: string } | { readonly kind: "any" };

export interface Callable extends Declared {
  readonly params: readonly Param[];
  readonly returns?: Type;
  readonly throws?: Throws;
  /** Only an async function invokes a callback's method that is async. */
  readonly async?: true;
}

export const callbackForms = ["trait", "interface"] as const;

export interface CallbackDecl extends Declared {
  readonly methods: readonly Callable[];
  /** For a subject with two kinds: a `trait` that Rust may implement too, or an `interface` that only the consumer does. */
  readonly form?: (typeof callbackForms)[number];
}

export const moduleKinds = ["nested", "sibling", "dependent"] as const;

export const standardTraits = ["Display", "Eq", "Hash", "Ord"] as const;
export type StandardTrait = (typeof standardTraits)[number];

export interface Signature extends Callable {
  /** Absent for a free function. A constructor `returns` its object. */
  readonly owner?: {
    readonly object: string;
    readonly role: "constructor" | "method" | "static";
    /** Set where `object` names a record or an enum. Those have only methods. */
    readonly kind?: "record" | "enum";
  };
  readonly cancellable?: true;
  /**
   * For a free function that stands apart from its types: in a module inside theirs, in one beside it, or in a crate
   * that depends on theirs.
   */
  readonly module?: (typeof moduleKinds)[number];
  /** For a method that stands for a trait of Rust's, and that consumers reach through an operator. See `traitShape`. */
  readonly standard?: StandardTrait;
  /** It and its types are declared in a UDL file, and not by attributes. */
  readonly udl?: true;
  /** Set on the functions that bindcheck adds for each object. See `withProbes`. */
  readonly probe?: "make" | "serial";
}

/** Declarations in one namespace. The members of objects stand in `signatures`, beside the free functions. */
export interface Interface {
  readonly doc?: string;
  /** Where the generator's configuration differs from its defaults. */
  readonly options?: Options;
  readonly records: readonly RecordDecl[];
  readonly enums: readonly EnumDecl[];
  readonly errors: readonly ErrorDecl[];
  readonly objects: readonly ObjectDecl[];
  readonly callbacks: readonly CallbackDecl[];
  readonly signatures: readonly Signature[];
}

export const emptyInterface: Interface = {
  records: [],
  enums: [],
  errors: [],
  objects: [],
  callbacks: [],
  signatures: [],
};

const indexes = new WeakMap<readonly Declared[], ReadonlyMap<string, Declared>>();

/** The declaration of that name, as in `declared(api.records, "Point")`. */
export function declared<T extends Declared>(declarations: readonly T[], name: string): T {
  let index = indexes.get(declarations);
  if (index === undefined) {
    index = new Map(declarations.map((declaration) => [declaration.name, declaration]));
    indexes.set(declarations, index);
  }
  return present(index.get(name), `the declaration of ${name}`) as T;
}

export function isPlainEnum(declaration: EnumDecl): boolean {
  return !declaration.error && declaration.variants.every((variant) => variant.fields.length === 0);
}

/** Rust's wildcard, which may name any number of a function's parameters. The function cannot read those. */
export const unnamed = "_";

/** What Rust receives: a method's receiver, named `self`, and then the parameters. */
export function inputsOf(signature: Signature): readonly Param[] {
  const { owner, params } = signature;
  if (owner?.role !== "method") return params;
  return [{ name: "self", type: { kind: owner.kind ?? "object", name: owner.object } }, ...params];
}

/** The record as a consumer makes it: without the fields that have a default. */
export function withoutDefaults(record: RecordDecl): RecordDecl {
  return { ...record, fields: record.fields.filter((field) => field.default === undefined) };
}

/** The error domain that a callable throws, if it names one. */
export function domainOf(api: Interface, callable: Callable): ErrorDecl | undefined {
  return callable.throws?.kind === "domain" ? declared(api.errors, callable.throws.name) : undefined;
}

/** Names a signature in scripts: `add`, or `Store.get`. */
export function keyOf(signature: Signature): string {
  return signature.owner ? `${signature.owner.object}.${signature.name}` : signature.name;
}
