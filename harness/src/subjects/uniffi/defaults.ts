import { type Type, wrapperOf } from "../../model/type.js";
import type { Value } from "../../model/value.js";
import { plainLiteral } from "../rust/literals.js";

/** A value as it stands in `default(name = ...)`, if the attribute has a literal for it. */
export function defaultLiteral(type: Type, value: Value): string | undefined {
  if (wrapperOf(type)) return undefined;
  if (value.kind === "list") return value.items.length === 0 ? "[]" : undefined;
  if (value.kind !== "some" || type.kind !== "optional") return plainLiteral(type, value);
  const inner = defaultLiteral(type.inner, value.value);
  return inner && `Some(${inner})`;
}
