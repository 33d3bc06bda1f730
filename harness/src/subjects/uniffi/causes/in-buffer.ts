import type { Place } from "../../cause-kit.js";

/** Whether a number crosses inside a `RustBuffer`. Only a whole argument or result crosses as itself. */
export function isInBuffer({ slots }: Place): boolean {
  return slots.length > 1 || slots[0] === "error-field";
}
