import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import { type Interface, type Signature, declared } from "../../model/interface.js";
import { placedTypes } from "../../model/reach.js";
import { type Type, integerKinds, leafKinds } from "../../model/type.js";
import { isPrimitive } from "./crossing.js";
import { options } from "./options.js";
import { defaultLiteral, isFlat } from "./rust.js";

const bridged: readonly TypeClass[] = [
  ...leafKinds,
  ...(["usize", "timestamp", "duration", "optional", "list", "map", "record", "enum", "data-enum"] as const),
];
const values: readonly TypeClass[] = [...bridged, "custom"];

const handles: readonly TypeClass[] = ["object", "callback"];
const isHandle = ({ kind }: Type): boolean => kind === "object" || kind === "callback";

function referencesOf({ params }: Signature): Signature["params"] {
  return params.filter(({ borrowed, type }) => borrowed && type.kind !== "object");
}

function isListOfFlatRecords(type: Type, api: Interface): boolean {
  if (type.kind !== "list" || type.item.kind !== "record" || type.item.custom !== undefined) return false;
  const record = declared(api.records, type.item.name);
  return record.fields.length > 0 && isFlat(record);
}

/**
 * From the manual's chapters on types, functions, classes, callbacks, errors and async, and from what `boltffi_macros`
 * declines by name. Objects and callbacks are handles, which no other value can hold. A class has one owner, so Rust
 * cannot return an object that the consumer holds. Only an error's fields cross, and nothing catches a panic.
 */
export const capabilities: Capabilities = {
  features: [
    "constructors",
    "methods",
    "statics",
    "aligned-objects",
    "errors",
    "untyped-errors",
    "callback-errors",
    "callback-failures",
    "callback-threads",
    "callback-reentry",
    "listeners",
    "async",
    "async-threads",
    "cancellation",
    "borrowed",
    "defaults",
    "field-defaults",
    "constants",
    "docs",
    "recursion",
    "enum-values",
    "empty-records",
  ],
  holds: {
    param: [...values, "object", "callback"],
    result: [...values, "object"],
    field: values,
    "variant-field": values,
    "error-field": values,
    "callback-param": [...values, "object"],
    "callback-result": values,
    optional: [...values, "object", "callback"],
    list: values,
    "map-key": [...integerKinds, "usize", "bool", "string", "enum"],
    "map-value": values,
    custom: bridged,
  },
  undrawn: [
    "Streams, closures, async traits, `Uuid` and `Url`: the model has no such types.",
    "Tuples: a consumer knows a record by its class, which a tuple lacks. Java has none, and Kotlin only pairs and triples.",
    "`&mut self`, and objects taken by value: a consumer keeps, and may share, every object that it passes.",
    "Error structs: an error domain is an enum.",
    "The keys `error_style`, `type_mappings` and Java's `min_version` of `boltffi.toml`: each gives calls or values another form, for which there is no style.",
  ],
  options,
  maxParams: 255,
  copiesRecords: true,
  lacks: {
    features: ["shared-objects"],
    places: { field: handles, "variant-field": handles, "error-field": handles },
  },
  omits(signature, api) {
    const given = signature.params.filter((param) => param.default);
    if (given.length > 0 && isInitialiser(signature))
      return "defaults and constants in an initialiser, whose overloads decide which one is called as the class";
    if (given.some(({ constant }) => constant) && given.some(({ constant }) => !constant))
      return "a constant beside a default, since arguments go by position";
    if (given.some(({ constant, type }) => constant && !isPrimitive(type)))
      return "constants other than numbers and bools";
    for (const { type, slot, direction } of placedTypes(api, [signature])) {
      if (type.kind !== "optional" || !isHandle(type.inner)) continue;
      if (type.custom !== undefined || !["param", "result", "callback-param"].includes(slot))
        return "an optional object or callback as part of another value";
      if (type.inner.kind === "object" && direction === "to-rust")
        return "an optional object that Rust takes, since it cannot be borrowed and the consumers keep what they pass";
    }
    return undefined;
  },
  refuses(signature, api) {
    if (referencesOf(signature).some(({ type }) => isListOfFlatRecords(type, api)))
      return "it takes no slice of records that cross as they lie in memory";
    const fields = [...signature.params, ...api.records.flatMap((record) => record.fields)];
    if (fields.some((each) => each.default && defaultLiteral(each.type, each.default) === undefined))
      return "a default is a finite number, a bool, a string or `None`";
    const lent = api.callbacks.flatMap(({ methods }) => methods.flatMap(({ params }) => params));
    return lent.some(({ borrowed, type }) => borrowed && type.kind !== "string")
      ? "the methods of its callbacks take no references but `&str`"
      : undefined;
  },
};

/** Any function of a class that takes no receiver and returns the class is one of its initialisers. */
export function isInitialiser({ owner, returns }: Signature): boolean {
  return owner !== undefined && owner.role !== "method" && returns?.kind === "object" && returns.name === owner.object;
}

/** The initialiser that every language calls as the class itself, unless it is async. */
export function isPrimary(signature: Signature): boolean {
  return isInitialiser(signature) && signature.name === "new" && !signature.async;
}

/** The initialisers of a signature's class, in the order in which they are declared. */
export function initialisersBeside({ owner }: Signature, whole: Interface): Signature[] {
  return whole.signatures.filter((each) => each.owner?.object === owner?.object && isInitialiser(each));
}
