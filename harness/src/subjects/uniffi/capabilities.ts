import type { Capabilities, Feature, TypeClass } from "../../model/capabilities.js";
import { declaredFeatures } from "../../model/features.js";
import { type Interface, type Signature, declared } from "../../model/interface.js";
import { type Place, placesOf } from "../../model/place.js";
import { heldCallbacks, placedTypes } from "../../model/reach.js";
import { integerKinds, isSet, leafKinds } from "../../model/type.js";
import { defaultLiteral } from "./defaults.js";
import { isForeignTrait } from "./forms.js";
import { options } from "./options.js";
import { udlLiteral } from "./udl.js";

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

/** The styles have been tried with these, and with the options, from this release on. */
const newest = 33;
const newestFeatures: readonly Feature[] = [
  "async-callbacks",
  "async-traits",
  "display",
  "equality",
  "hashing",
  "ordering",
  "plain-errors",
  "nested-errors",
  "dependent-modules",
  "udl",
];

const undrawn = [
  "An exported `Debug`, and objects as errors: the model has neither.",
  "The keys `custom_types`, `exclude` and `mutable_records` of `uniffi.toml`, and renamed members: they name a batch's own declarations.",
  "The keys for Android, which has no toolchain here; and `omit_localized_error_conformance`, with which a consumer cannot read a panic's message.",
];

function whyNotUdl(api: Interface): string | undefined {
  const features = declaredFeatures(api);
  if (features.includes("value-methods")) return "UDL has no methods of records and enums";
  if (features.includes("enum-values")) return "UDL has no discriminants";
  const types = placedTypes(api).map(({ type }) => type);
  if (types.some((type) => type.boxed ?? isSet(type))) return "UDL has no sets or boxes";
  if (types.some((type) => type.kind === "optional" && type.inner.kind === "optional" && !type.inner.custom))
    return "UDL has no optional of an optional";
  const fields = [...api.signatures.flatMap(({ params }) => params), ...api.records.flatMap((each) => each.fields)];
  return fields.some((each) => each.default && udlLiteral(each.default) === undefined)
    ? "UDL has no literal for that default"
    : undefined;
}

function refuses({ udl }: Signature, api: Interface): string | undefined {
  const beyondUdl = udl && whyNotUdl(api);
  if (beyondUdl) return beyondUdl;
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
  const { udl, module, standard, owner } = signature;
  if (udl && module) return "a UDL file with the types of another crate";
  // Their error is a type of bindcheck's own, which has one declaration.
  const failsFreely = api.callbacks.some(({ methods }) => methods.some(({ throws }) => throws?.kind === "any"));
  if ((udl ?? module) && failsFreely) return "a callback that throws any error, in UDL or in another crate";
  // The library cannot find such an object again, to give it to a callback.
  if (udl && owner?.role === "constructor" && api.callbacks.length > 0)
    return "a constructor in UDL that takes a callback";
  const isOfTrait = api.objects.some(({ name, trait }) => trait && name === owner?.object);
  return standard && (isOfTrait || api.callbacks.length > 0)
    ? `${standard} of a trait, or of a value with a callback`
    : undefined;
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
    features: [...features, ...since<Feature>(31, "value-methods"), ...since(newest, ...newestFeatures)],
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
    options: since(newest, ...options),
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
