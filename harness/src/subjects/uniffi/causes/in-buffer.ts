import type { Place } from "../../cause-kit.js";

/** Whether a number crosses inside a `RustBuffer`. Only a whole argument or result crosses as itself. */
export function isInBuffer({ slots }: Place): boolean {
  return slots.length > 1 || slots[0] === "error-field";
}

/** A record or an enum of the second crate, as a whole argument or result of a function in the first. */
export function isForeignBuffer({ callable, type, slots }: Place): boolean {
  const isWhole = slots.length === 1 && (slots[0] === "param" || slots[0] === "result");
  return callable.module === "dependent" && isWhole && (type.kind === "record" || type.kind === "enum");
}
