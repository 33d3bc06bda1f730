import type { Capabilities, Feature, TypeClass } from "../../model/capabilities.js";
import { type Interface, type Signature, declared } from "../../model/interface.js";
import { type Place, placesOf } from "../../model/place.js";
import { heldCallbacks } from "../../model/reach.js";
import { integerKinds, leafKinds } from "../../model/type.js";
import { defaultLiteral } from "./defaults.js";
import { isForeignTrait } from "./rust.js";

const features: readonly Feature[] = [
  "constructors",
  "methods",
  "rust-traits",
  "aligned-objects",
  "shared-objects",
  "errors",
  "untyped-errors",
  "panics",
  "unchecked-panics",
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
  "docs",
  "recursion",
  "enum-values",
  "empty-records",
];

const undrawn = [
  "UDL as the input: the reference crate is written only with proc-macros.",
  "Async methods of callbacks and traits: the reference crate invokes a callback without waiting.",
  "Exported `Display`, `Eq`, `Hash` and `Ord`: runtimes call these by themselves, and a script must know every call.",
  "A plain enum as an error, and an error in an error: an error domain is no type of the model.",
  "Types from a second crate: there is one reference crate.",
  "The keys of `uniffi.toml`, and Swift's language mode 6: every batch has the defaults.",
];

function refuses(_: Signature, api: Interface): string | undefined {
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  if (methods.some(({ params }) => params.some(({ borrowed }) => borrowed)))
    return "the methods of its callbacks take no references";
  const isForeign = heldCallbacks(api).every((name) => isForeignTrait(declared(api.callbacks, name)));
  return isForeign ? undefined : "a record or a variant can hold a foreign trait, but no callback interface";
}

function omits(signature: Signature, api: Interface): string | undefined {
  const fields = [...signature.params, ...api.records.flatMap((record) => record.fields)];
  if (fields.some((each) => each.default && defaultLiteral(each.type, each.default) === undefined))
    return "defaults other than plain literals: a finite number, a bool, a string, an optional one of those, or an empty list";
  // Callbacks are told apart by the order in which they reach Rust.
  const isUnordered = ({ slots }: Place): boolean => slots[0] !== "param" || slots.includes("map-value");
  if (placesOf(api).some((place) => place.type.kind === "callback" && isUnordered(place)))
    return "a callback in a result, or in a map";
  const isOfTrait = api.objects.some(({ name, trait }) => trait && name === signature.owner?.object);
  return isOfTrait && signature.async ? "async methods of a trait" : undefined;
}

/**
 * From the manual's chapters on proc-macros, and the source of `uniffi_macros`. It has no statics, iterators, `usize`
 * or deprecation. An error carries its fields or its message, never both: see `failureType`. Cancelling a call drops
 * its future, except where a lane says otherwise.
 */
export function capabilitiesOf(minor: number): Capabilities {
  const since = <T>(first: number, ...items: T[]): T[] => (minor >= first ? items : []);
  const keys: TypeClass[] = [...integerKinds, "bool", "string", "bytes", "enum", "custom"];
  const boxable: TypeClass[] = [
    ...leafKinds,
    ...(["timestamp", "duration", "optional", "list", "map", "record", "enum", "data-enum", "object"] as const),
    ...since<TypeClass>(32, "set"),
  ];
  const values: TypeClass[] = [...boxable, "custom", ...since<TypeClass>(32, "box")];
  return {
    features: [...features, ...since<Feature>(31, "value-methods")],
    holds: {
      param: [...values, "callback"],
      result: values,
      field: [...values, "callback"],
      "variant-field": [...values, "callback"],
      "error-field": values,
      "callback-param": values,
      "callback-result": values,
      optional: [...values, "callback"],
      list: values,
      "map-key": keys,
      "map-value": values,
      custom: values,
      ...(minor >= 32 && { set: keys, box: boxable }),
    },
    maxParams: 255,
    lacks: {
      types: ["usize", "iterator", "array", ...(minor < 32 ? (["set", "box"] as const) : [])],
      features: minor < 31 ? ["value-methods"] : [],
    },
    undrawn,
    omits,
    refuses,
  };
}

/** The constructor that a language calls as the class itself. */
export function isPrimaryConstructor({ owner, name }: Signature): boolean {
  return owner?.role === "constructor" && name === "new";
}

/** For `Lane.refuses`, in the languages whose constructors cannot wait. */
export function refusesAsyncPrimary(signature: Signature): string | undefined {
  return signature.async && isPrimaryConstructor(signature) ? "a constructor named `new` cannot be async" : undefined;
}
