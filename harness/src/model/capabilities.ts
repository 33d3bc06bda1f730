import type { Interface, Signature, StandardTrait } from "./interface.js";
import type { Option } from "./options.js";
import { leafKinds } from "./type.js";

/** What capabilities and coverage tell apart. `enum` has no data; `usize` stands for `isize` too. */
export const typeClasses = [
  ...leafKinds,
  "usize",
  "custom",
  "optional",
  "list",
  "map",
  "record",
  "enum",
  "data-enum",
  "object",
  "callback",
  "iterator",
  "array",
  "set",
  "box",
  "timestamp",
  "duration",
] as const;
export type TypeClass = (typeof typeClasses)[number];

/** The places where a type can directly stand. */
export const slots = [
  "param",
  "result",
  "field",
  "variant-field",
  "error-field",
  "callback-param",
  "callback-result",
  "optional",
  "list",
  "map-key",
  "map-value",
  "iterator",
  "custom",
  "array",
  "set",
  "box",
] as const;
export type Slot = (typeof slots)[number];

/** Each feature, with what it means. */
export const featureMeanings = {
  constructors: "constructors of objects",
  methods: "methods of objects",
  statics: "static functions of objects",
  "value-methods": "methods of records and enums",
  "rust-traits": "objects that are a trait which Rust implements",
  "async-traits": "async methods of such a trait",
  display: "types that export `Display`",
  equality: "types that export `Eq`",
  hashing: "types that export `Hash`",
  ordering: "types that export `Ord`",
  "aligned-objects": "objects whose Rust type is over-aligned",
  "shared-objects": "Rust returning an object that the consumer already holds",
  errors: "error domains",
  "error-messages": "the message of a domain's error reaching the consumer",
  "plain-errors": "ordinary enums that are thrown",
  "nested-errors": "errors that are passed as values, as in another error",
  "untyped-errors": "errors that are only a message",
  panics: "a panic in a function that declares errors",
  "unchecked-panics": "a panic in a function that declares no errors",
  "callback-errors": "callback methods that throw a domain's errors",
  "callback-failures": "callback methods that throw any other exception",
  "callback-threads": "callbacks from another thread while the call waits",
  "callback-reentry": "calls into Rust from inside a callback",
  "async-callbacks": "callback methods that are async",
  listeners: "callbacks that Rust keeps after the call",
  async: "async functions",
  "async-threads": "futures that another thread wakes",
  cancellation: "cancelling an async call",
  borrowed: "parameters that Rust takes by reference",
  defaults: "default arguments",
  "field-defaults": "defaults of a record's fields",
  deprecation: "deprecation notices",
  docs: "doc comments",
  recursion: "types that contain themselves through a list, a map or a box",
  "enum-values": "chosen discriminants of plain enums",
  "empty-records": "records with no fields",
  "packed-records": "records with no padding",
  "aligned-records": "records with a raised alignment",
  generics: "generic records",
  tuples: "tuples",
  "opaque-records": "opaque types that are copied as their bytes",
  "enum-widths": "enums with a chosen type of discriminant",
  "compact-enums": "enums whose variants each begin with the tag",
  unions: "unions",
  constants: "constants",
  "nested-modules": "functions that use the types of an enclosing module",
  "sibling-modules": "functions that use the types of a module beside theirs",
  "dependent-modules": "functions that use the types of another crate",
  udl: "declarations in a UDL file",
  "unnamed-parameters": "functions with several parameters named `_`",
} as const;
export type Feature = keyof typeof featureMeanings;

export const traitFeatures = {
  Display: "display",
  Eq: "equality",
  Hash: "hashing",
  Ord: "ordering",
} as const satisfies Record<StandardTrait, Feature>;

/** What a subject is known not to have. */
export interface Lacks {
  readonly features?: readonly Feature[];
  /** In any slot. */
  readonly types?: readonly TypeClass[];
  readonly places?: Capabilities["holds"];
}

/** What a subject's documentation promises, as far as bindcheck draws it. */
export interface Capabilities {
  readonly features: readonly Feature[];
  /** The classes of type that each slot may hold. A slot that is left out holds nothing. */
  readonly holds: Readonly<Partial<Record<Slot, readonly TypeClass[]>>>;
  readonly maxParams: number;
  /** Set where arguments cross in the platform's registers, so that signatures which run out of them are drawn. */
  readonly usesRegisters?: true;
  /** Set where records cross as they lie in memory, so that records with padding are drawn in every place. */
  readonly copiesRecords?: true;
  /** For rules that the table cannot state: the reason that this signature is beyond the subject, if it is. */
  refuses?(signature: Signature, api: Interface): string | undefined;
  /** The same for what the subject may well have, and bindcheck does not draw. */
  omits?(signature: Signature, api: Interface): string | undefined;
  /** The keys of its configuration that are drawn. */
  readonly options?: readonly Option[];
  /** What the subject documents, and the model has no words for. Each comes with its reason. */
  readonly undrawn?: readonly string[];
  /** Whatever else is missing from `features` and `holds` is reported as a gap of bindcheck's. */
  readonly lacks?: Lacks;
}
