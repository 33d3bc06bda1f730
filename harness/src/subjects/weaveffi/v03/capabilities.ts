import type { Capabilities, TypeClass } from "../../../model/capabilities.js";

/** A `u64` is what the IDL calls a `handle`, and an object a `handle<T>`. */
const primitives: readonly TypeClass[] = ["i32", "u32", "i64", "u64", "f64", "bool", "string", "bytes"];
const values: readonly TypeClass[] = [...primitives, "optional", "list", "map", "record", "enum", "object"];

/** From the IDL reference, by which optionals, lists and maps "compose freely", and the rules of the validator. */
export const capabilities: Capabilities = {
  features: [
    "errors",
    "error-messages",
    "untyped-errors",
    "async",
    "async-threads",
    "cancellation",
    "borrowed",
    "deprecation",
    "docs",
    "callback-threads",
    "callback-reentry",
    "listeners",
    "nested-modules",
    "sibling-modules",
    "recursion",
    "enum-values",
  ],
  holds: {
    param: [...values, "callback"],
    "callback-param": values.filter((each) => each !== "optional"),
    result: [...values, "iterator"],
    field: values,
    optional: values,
    list: values,
    "map-key": [...primitives.filter((each) => each !== "f64"), "enum"],
    "map-value": values,
    iterator: values,
  },
  maxParams: 255,
  lacks: { types: ["i8", "u8", "i16", "u16", "f32", "usize", "data-enum", "array"] },
  refuses: ({ async, returns }) => (async && returns?.kind === "iterator" ? "it has no async iterators" : undefined),
};
