import type { MisuseKind } from "../model/audit-patterns.js";
import type { Fault } from "../model/fault.js";

/** For bindings that hand an integer on unchecked: whether Rust was given just the bits that fit. */
export function keepsLowBits({ symptom, detail }: Fault): boolean {
  const [, value, sign, bits] = /It passes (-?\d+) where Rust takes ([iu])(\d+)/.exec(detail) ?? [];
  if (symptom !== "integer out of range: another value" || value === undefined) return false;
  const wrapped =
    sign === "i" ? BigInt.asIntN(Number(bits), BigInt(value)) : BigInt.asUintN(Number(bits), BigInt(value));
  // The detail holds only the start of a long line of the trace.
  const [, line = ""] = detail.split("trace has: ");
  return line.endsWith("…") || line.split(" ").includes(String(wrapped));
}

/** Whether a fault is one of these misuses, with one of these outcomes. */
export function misuseEnds(kinds: readonly MisuseKind[], ...outcomes: readonly string[]): (fault: Fault) => boolean {
  return ({ symptom }) => kinds.some((kind) => outcomes.some((outcome) => symptom === `${kind}: ${outcome}`));
}
