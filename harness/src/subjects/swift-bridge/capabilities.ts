import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import { type RecordDecl, type Signature, declared } from "../../model/interface.js";
import { placedTypes } from "../../model/reach.js";
import { type Type, leafKinds, scalarKinds } from "../../model/type.js";

const required: readonly TypeClass[] = [...leafKinds, "usize", "list", "record", "enum", "data-enum"];
const values: readonly TypeClass[] = [...required, "optional"];

/**
 * From the book and its table of built-in types. The source says that an option of an option is not yet supported, and
 * makes only numbers, strings, enums without data and opaque types `Vectorizable`. It has no maps, and does not catch
 * a panic or cancel a future. A callback is a type that is implemented in Swift.
 */
export const capabilities: Capabilities = {
  features: [
    "constructors",
    "methods",
    "statics",
    "aligned-objects",
    "errors",
    "untyped-errors",
    "async",
    "async-threads",
    "borrowed",
    "empty-records",
    "callback-threads",
    "callback-reentry",
    "listeners",
    "tuples",
    "opaque-records",
    "sibling-modules",
  ],
  holds: {
    param: [...values, "object", "callback"],
    "callback-param": values,
    "callback-result": values,
    result: [...values, "object"],
    field: values,
    "variant-field": values,
    "error-field": values,
    optional: [...required, "object"],
    list: [...scalarKinds, "usize", "string", "enum", "object"],
  },
  undrawn: [
    "Generics, `FnOnce` and pointers: the model has no such types.",
    "`Equatable` and its kin: Swift calls these by itself, and a script must know every call.",
    "Renames, labels, `args_into` and `return_with`: a declaration has one name, and one type at each place.",
  ],
  maxParams: 255,
  lacks: {
    features: ["panics", "unchecked-panics", "cancellation"],
    types: ["map"],
    places: { optional: ["optional"] },
  },
  omits(signature, api) {
    if (signature.params.some(({ borrowed, type }) => borrowed && type.kind !== "string" && type.kind !== "object"))
      return "a reference to anything but a string or an opaque type";
    const formOf = (type: Type): RecordDecl["form"] =>
      type.kind === "record" ? declared(api.records, type.name).form : undefined;
    const inner = placedTypes(api, [signature]).filter(({ slot }) => slot !== "param" && slot !== "result");
    if (inner.some(({ type, slot }) => formOf(type) === "tuple" || (formOf(type) === "opaque" && slot !== "optional")))
      return "a tuple that is not a whole parameter or result, or a `Copy` type in anything but an option";
    if (api.callbacks.some(({ methods }) => methods.some(({ params }) => params.some(({ borrowed }) => borrowed))))
      return "references in the methods of a Swift type";
    if (signature.async && api.callbacks.length > 0) return "a Swift type in an async function, since it is not `Send`";
    if (signature.module && api.callbacks.length > 0) return "a Swift type outside the module that declares it";
    const rest = isObjects(signature.returns) ? { ...signature, returns: undefined } : signature;
    return placedTypes(api, [rest]).some(({ type, slot }) => type.kind === "object" && slot !== "param")
      ? "an opaque type, unless it is lent to Rust, or returned alone, in options or in vectors"
      : undefined;
  },
};

/** An object, perhaps in options and vectors. */
function isObjects(type: Type | undefined): boolean {
  if (type?.kind === "optional") return isObjects(type.inner);
  return type?.kind === "list" ? isObjects(type.item) : type?.kind === "object";
}

/** Initialisers have no labels to tell them apart, so only `new` is one. None can wait, or throw a string. */
export function isInitialiser({ owner, name, async, throws }: Signature): boolean {
  return owner?.role === "constructor" && name === "new" && !async && throws?.kind !== "any";
}
