import type { Prediction } from "../../../model/cause.js";
import type { Place } from "../../cause-kit.js";

/** Every string from Rust goes through a decoder that takes one leading U+FEFF for a byte order mark. */
export const withoutLeadingBom: Prediction = (sent, { direction }) =>
  direction === "from-rust" && sent.kind === "string" && sent.value.startsWith("\ufeff")
    ? { kind: "string", value: sent.value.slice(1) }
    : undefined;

/** Whether the value is a whole argument of a C callback: of a callback's method, or of an async call's completion. */
export function isCallbackArgument({ slots: [slot, ...inner], callable }: Place): boolean {
  return inner.length === 0 && (slot === "callback-param" || (slot === "result" && callable.async === true));
}

export function isMessageFromRust({ direction, slots }: Place): boolean {
  return direction === "from-rust" && slots.length === 0;
}
