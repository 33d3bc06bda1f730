import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import { placedTypes } from "../../model/reach.js";
import { leafKinds, scalarKinds } from "../../model/type.js";
import { beyondPlainC } from "../plain/rules.js";

const wrapped: readonly TypeClass[] = [...leafKinds, "optional", "list", "record", "enum"];
const values: readonly TypeClass[] = [...wrapped, "custom"];

/**
 * From the documentation of its patterns, and the source of `interoptopus_proc`. A list is an `FFISlice`, an optional an
 * `FFIOption`, a string an `AsciiPointer`, an object a service, an error domain an `FFIError`, and a callback a
 * `callback!` for each method. It has no `usize`, no enums with data, and no `repr` for an enum but C's.
 */
export const capabilities: Capabilities = {
  features: [
    "constructors",
    "methods",
    "aligned-objects",
    "errors",
    "callback-threads",
    "callback-reentry",
    "borrowed",
    "docs",
    "enum-values",
    "packed-records",
    "aligned-records",
    "generics",
    "constants",
    "unnamed-parameters",
  ],
  holds: {
    param: [...values, "object", "callback"],
    result: [...values, "object"],
    field: [...values, "array"],
    "callback-param": values,
    "callback-result": [...scalarKinds, "optional", "record", "enum", "custom"],
    // Its documentation calls an `FFIOption<AsciiPointer>` an antipattern.
    optional: values.filter((each) => each !== "string"),
    list: values,
    array: [...scalarKinds, "record", "enum"],
    custom: wrapped,
  },
  maxParams: 127,
  usesRegisters: true,
  lacks: { features: ["enum-widths"], types: ["usize", "data-enum"] },
  refuses: ({ returns, throws }) =>
    throws && returns ? "an error code is the whole of a function's result" : undefined,
  omits(signature, api) {
    const { owner, returns, throws } = signature;
    if (returns?.kind === "object" && owner?.role !== "constructor") return "a service that no constructor returns";
    if (throws && owner) return "a member of a service with another error type than the service's own";
    const isAntipattern = placedTypes(api).some(({ type }) => type.kind === "optional" && type.inner.kind === "string");
    return isAntipattern ? "an optional string, which its documentation advises against" : beyondPlainC(signature, api);
  },
};
