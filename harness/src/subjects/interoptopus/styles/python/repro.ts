import { literalSyntax } from "../../../../languages/python/literals.js";
import { reproSource } from "../../../../languages/python/repro.js";
import { suite } from "../../../../languages/python/values.js";
import type { OwnCalls, ReproPlan } from "../../../../languages/repro.js";
import type { Call } from "../../../../model/scenario.js";
import { isArray } from "../../../../model/type.js";
import { constantsOf, symbolOf } from "../../../plain/names.js";
import { writableCall } from "../../../plain/writable.js";
import { classOf, option, style } from "./values.js";

const idiomatic = literalSyntax(style);

const syntax: OwnCalls["syntax"] = {
  // A pointer that is cast from a buffer keeps it alive. One that is cast from bytes does not.
  string: (text) =>
    `ctypes.cast(ctypes.create_string_buffer(${idiomatic.string(text)}.encode()), ctypes.POINTER(ctypes.c_char))`,
  bytes: (bytes) => `sliced(${classOf({ kind: "bytes" })}, ${idiomatic.bytes(bytes)})`,
  none: (type) => option(type),
  some: (inner, type) => option(type, inner),
  list: (items, type) => (isArray(type) ? `(${items.join(", ")},)` : `sliced(${classOf(type)}, [${items.join(", ")}])`),
  check: (what, expected, got, type) =>
    `check(${[what, ...[expected, got].map((of) => (type?.kind === "string" ? `ctypes.string_at(${of})` : of))].join(", ")})`,
  numbers: (of) => `${of}.bytearray()`,
  isPresent: (of) => `${of}.is_some() or not ${of}.is_none()`,
  unwrapped: (of) => `${of}.value`,
  isVariant: (of, declaration, variant) => `${of} == ${style.variant(declaration, variant)}`,
};

const helpers = {
  "sliced(": suite("def sliced(kind, items)", [
    'pointer = dict(kind._fields_)["data"]',
    "return kind(data=ctypes.cast((pointer._type_ * len(items))(*items), pointer), len=len(items))",
  ]),
};

function ownCalls({ api }: ReproPlan, call: Call): OwnCalls {
  const { signature } = writableCall(api, call);
  const constants = constantsOf({ whole: api }, signature).map((constant) => `api.${constant}`);
  return { syntax, helpers, call: (args) => `api.${symbolOf(signature)}(${[...args, ...constants].join(", ")})` };
}

export function plainSource(plan: ReproPlan): string {
  return reproSource(plan, style, plan.call && ownCalls(plan, plan.call));
}
