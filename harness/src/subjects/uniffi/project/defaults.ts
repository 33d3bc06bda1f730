import type { Field } from "../../../model/interface.js";
import type { Type } from "../../../model/type.js";
import { type Value, floatValue } from "../../../model/value.js";
import type { Printed } from "../../../support/rust-debug.js";
import { defaultLiteral } from "../defaults.js";

function valueOf({ name, items: [first], fields }: Printed, type: Type): Value | undefined {
  switch (name) {
    case "Literal":
      return first && valueOf(first, type);
    case "Boolean":
      return { kind: "bool", value: first?.name === "true" };
    case "String":
      return { kind: "string", value: first?.text ?? "" };
    case "UInt":
    case "Int":
      return /^[iu]\d/.test(type.kind) ? { kind: "integer", value: BigInt(first?.name ?? 0) } : undefined;
    case "Float":
      return type.kind === "f32" || type.kind === "f64" ? floatValue(type.kind, Number(first?.text)) : undefined;
    case "EmptySequence":
      return type.kind === "list" ? { kind: "list", items: [] } : undefined;
    case "None":
      return { kind: "none" };
    case "Some": {
      const inner = fields.get("inner");
      const value = inner && type.kind === "optional" ? valueOf(inner, type.inner) : undefined;
      return value && { kind: "some", value };
    }
    default:
      return undefined;
  }
}

/** The fields with those of their defaults that the model can hold: plain literals, at the end. */
export function withDefaults<T extends Field>(fields: readonly T[], defaults: readonly (Printed | undefined)[]): T[] {
  const values = fields.map(({ type }, at) => {
    const value = defaults[at] && valueOf(defaults[at], type);
    return value && defaultLiteral(type, value) !== undefined ? value : undefined;
  });
  const last = values.findLastIndex((value) => value === undefined);
  return fields.map((field, at) => (at > last ? { ...field, default: values[at] } : field));
}
