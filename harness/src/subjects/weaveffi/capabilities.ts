import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import { placedTypes } from "../../model/reach.js";
import { integerKinds, leafKinds } from "../../model/type.js";
import { options } from "./options.js";

const plain: readonly TypeClass[] = [
  ...leafKinds,
  "usize",
  "custom",
  "optional",
  "list",
  "map",
  "record",
  "enum",
  "data-enum",
];
const values: readonly TypeClass[] = [...plain, "object"];

/** From the documentation of the `weaveffi` crate's macros, and the rules of its validator. */
export const capabilities: Capabilities = {
  features: [
    "constructors",
    "methods",
    "statics",
    "aligned-objects",
    "shared-objects",
    "errors",
    "error-messages",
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
    "deprecation",
    "docs",
    "recursion",
    "enum-values",
  ],
  holds: {
    param: [...values, "callback"],
    result: [...values, "iterator"],
    field: values,
    "variant-field": values,
    "error-field": plain,
    "callback-param": values,
    "callback-result": values,
    optional: [...values, "callback"],
    list: values,
    "map-key": [...integerKinds, "bool", "string", "enum"],
    "map-value": values,
    iterator: values,
    custom: leafKinds,
  },
  options,
  undrawn: [
    "The keys of `weaveffi.toml` that change only a manifest, and `buffer_helpers`, whose header the C consumer needs.",
    "A library under another name: every consumer loads `probe`.",
  ],
  maxParams: 255,
  lacks: { types: ["array"], places: { "error-field": ["object"] } },
  refuses(signature, api) {
    if (signature.async && signature.owner?.role === "constructor") return "it has no async constructors";
    if (signature.async && signature.returns?.kind === "iterator") return "it has no async iterators";
    const { owner, returns } = signature;
    if (owner?.role === "static" && !signature.async && returns?.kind === "object" && returns.name === owner.object) {
      return "it takes a static function that returns its own object for a constructor";
    }
    const payloads = api.errors.flatMap((domain) => domain.codes.flatMap((code) => code.fields));
    const reached = placedTypes(api, [{ name: "payloads", params: payloads }]);
    return reached.some(({ type }) => type.kind === "object") ? "its errors cannot carry objects" : undefined;
  },
};
