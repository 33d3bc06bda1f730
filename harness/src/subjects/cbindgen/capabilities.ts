import type { Capabilities, TypeClass } from "../../model/capabilities.js";
import { leafKinds } from "../../model/type.js";
import { beyondPlainC } from "../plain/rules.js";
import { options } from "./config.js";

const wrapped: readonly TypeClass[] = [...leafKinds, "usize", "optional", "list", "record", "enum", "data-enum"];
const passed: readonly TypeClass[] = [...wrapped, "custom"];
const stored: readonly TypeClass[] = [...passed, "array"];

/**
 * From "Supported Types" in its user guide. It declares a C ABI that the library's author has written, so the crate
 * spells an optional as a pointer, a string as `*const c_char`, a list as a generic struct of a pointer and a length, a
 * custom type as `repr(transparent)`, and a callback as a function pointer for each method. The guide rules out types
 * of no size.
 */
export const capabilities: Capabilities = {
  features: [
    "constructors",
    "methods",
    "statics",
    "aligned-objects",
    "callback-threads",
    "callback-reentry",
    "borrowed",
    "deprecation",
    "docs",
    "recursion",
    "enum-values",
    "packed-records",
    "aligned-records",
    "generics",
    "enum-widths",
    "compact-enums",
    "unions",
    "constants",
    "unnamed-parameters",
  ],
  holds: {
    param: [...passed, "object", "callback"],
    result: [...passed, "object"],
    field: stored,
    "variant-field": stored,
    "callback-param": passed,
    "callback-result": passed.filter((each) => !["string", "bytes", "optional", "list"].includes(each)),
    optional: [...stored, "callback"],
    list: stored,
    array: stored,
    custom: [...wrapped, "array"],
  },
  undrawn: [
    "Raw and out pointers, generic enums and bitflags: the model has no such types.",
    "Associated constants, constant expressions, named array lengths and statics: a constant is a literal that a call passes.",
    "The keys of `cbindgen.toml` that rename fields and variants, derive constructors, helpers and operators, or leave out typedefs: the consumer writes plain structs under their own names.",
  ],
  options,
  maxParams: 127,
  usesRegisters: true,
  lacks: { features: ["empty-records"] },
  omits: (signature, api) => beyondPlainC(signature, api, ["optional"]),
};
