import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import type { Signature } from "../../model/interface.js";
import { integerKinds, leafKinds } from "../../model/type.js";
import { defaultLiteral } from "./defaults.js";

const bridged: readonly TypeClass[] = [
  ...leafKinds,
  "optional",
  "list",
  "map",
  "record",
  "enum",
  "data-enum",
  "object",
];
const values: readonly TypeClass[] = [...bridged, "custom"];

/**
 * From the manual's chapters on proc-macros, and the source of `uniffi_macros`. It has no statics, iterators, `usize`
 * or deprecation. An error carries its fields or its message, never both: see `failureType`. Cancelling a call drops
 * its future, except where a lane says otherwise.
 */
export const capabilities: Capabilities = {
  features: [
    "constructors",
    "methods",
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
    "docs",
    "recursion",
    "enum-values",
    "empty-records",
  ],
  holds: {
    param: [...values, "callback"],
    result: values,
    field: values,
    "variant-field": values,
    "error-field": values,
    "callback-param": values,
    "callback-result": values,
    optional: [...values, "callback"],
    list: values,
    "map-key": [...integerKinds, "bool", "string", "bytes", "enum", "custom"],
    "map-value": values,
    custom: values,
  },
  maxParams: 255,
  lacks: { types: ["usize", "iterator", "array"] },
  omits({ params }) {
    if (params.every((param) => !param.default || defaultLiteral(param.type, param.default) !== undefined))
      return undefined;
    return "defaults other than plain literals: a finite number, a bool, a string, an optional one of those, or an empty list";
  },
  refuses(_, api) {
    const methods = api.callbacks.flatMap((callback) => callback.methods);
    const lends = methods.some(({ params }) => params.some(({ borrowed }) => borrowed));
    return lends ? "the methods of its callbacks take no references" : undefined;
  },
};

/** The constructor that a language calls as the class itself. */
export function isPrimaryConstructor({ owner, name }: Signature): boolean {
  return owner?.role === "constructor" && name === "new";
}

/** For `Lane.refuses`, in the languages whose constructors cannot wait. */
export function refusesAsyncPrimary(signature: Signature): string | undefined {
  return signature.async && isPrimaryConstructor(signature) ? "a constructor named `new` cannot be async" : undefined;
}
