import type { Fault } from "../../../model/fault.js";
import type { Cause } from "../../cause-kit.js";

function keepsLowBits({ symptom, detail }: Fault): boolean {
  const [, value, sign, bits] = /It passes (-?\d+) where Rust takes ([iu])(\d+)/.exec(detail) ?? [];
  if (symptom !== "integer out of range: another value" || value === undefined) return false;
  const wrapped =
    sign === "i" ? BigInt.asIntN(Number(bits), BigInt(value)) : BigInt.asUintN(Number(bits), BigInt(value));
  // The detail holds only the start of a long line of the trace.
  const [, line = ""] = detail.split("trace has: ");
  return line.endsWith("…") || line.split(" ").includes(String(wrapped));
}

export const dartIntegerWraps: Cause = {
  id: "dart-integer-wraps",
  title: "An integer that is out of range for its type reaches Rust from Dart with only its low bits",
  severity: "wrong-value",
  explanation:
    "The Dart bindings hand an `int` to dart:ffi unchecked, which keeps its low bits. Rust is given another " +
    "number, where the other targets throw.",
  versions: ["0.26.0"],
  proof: { kind: "prediction", states: keepsLowBits },
  witnesses: { dart: ["44c5cfe7"] },
};
