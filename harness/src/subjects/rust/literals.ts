import { decimalOf } from "../../languages/literals.js";
import { type Type, timeOf, wrapperOf } from "../../model/type.js";
import { type Value, floatNumber } from "../../model/value.js";
import { HarnessError, present } from "../../support/errors.js";
import { stringLiteral } from "./syntax.js";

/** A number as Rust's shortest literal of its width. */
export function constantLiteral(value: Value): string {
  if (value.kind === "integer" || value.kind === "bool") return String(value.value);
  if (value.kind !== "float") throw new HarnessError(`a ${value.kind} cannot be a constant`);
  const number = floatNumber(value.width, value.bits);
  const roundings = Array.from({ length: 9 }, (_, at) => Number(number.toPrecision(at + 1)));
  const shortest = value.width === "f32" && number !== 0 && roundings.find((each) => Math.fround(each) === number);
  return present(decimalOf(shortest || number), "a finite constant");
}

/** A finite number, a bool, a string or `None`, as it stands in an attribute. */
export function plainLiteral(type: Type, value: Value): string | undefined {
  if (wrapperOf(type) ?? timeOf(type)) return undefined;
  if (value.kind === "integer" || value.kind === "bool") return String(value.value);
  if (value.kind === "float") return decimalOf(floatNumber(value.width, value.bits));
  if (value.kind === "string") return stringLiteral(value.value);
  return value.kind === "none" ? "None" : undefined;
}
