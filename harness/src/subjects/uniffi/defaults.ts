import { decimalOf } from "../../languages/literals.js";
import { type Type, timeOf, wrapperOf } from "../../model/type.js";
import { type Value, floatNumber } from "../../model/value.js";
import { stringLiteral } from "../rust/syntax.js";

/** A value as it stands in `default(name = ...)`, if the attribute has a literal for it. */
export function defaultLiteral(type: Type, value: Value): string | undefined {
  if (wrapperOf(type) ?? timeOf(type)) return undefined;
  switch (value.kind) {
    case "integer":
    case "bool":
      return String(value.value);
    case "float":
      return decimalOf(floatNumber(value.width, value.bits));
    case "string":
      return stringLiteral(value.value);
    case "none":
      return "None";
    case "some": {
      const inner = type.kind === "optional" ? defaultLiteral(type.inner, value.value) : undefined;
      return inner && `Some(${inner})`;
    }
    case "list":
      return value.items.length === 0 ? "[]" : undefined;
    case "bytes":
    case "map":
    case "record":
    case "variant":
    case "object":
    case "callback":
      return undefined;
  }
}
