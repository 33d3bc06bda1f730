import type { TimeKind } from "../../model/type.js";

export const timeTypeNames: Readonly<Record<TimeKind, string>> = { timestamp: "Date", duration: "TimeInterval" };

const nanosTypes: Readonly<Record<TimeKind, string>> = { timestamp: "Int64", duration: "UInt64" };

/** Whole seconds and their fraction are converted apart, so that nothing is rounded which a `Double` can hold. */
export function timeFrom(kind: TimeKind, nanos: string): string {
  const seconds = `{ (n: ${nanosTypes[kind]}) -> Double in Double(n / 1_000_000_000) + Double(n % 1_000_000_000) / 1e9 }(${nanos})`;
  return kind === "timestamp" ? `Date(timeIntervalSince1970: ${seconds})` : seconds;
}

export function writeTime(kind: TimeKind, value: string): string {
  const type = nanosTypes[kind];
  const nanos = `let (whole, part) = modf(s); return ${type}(whole) * 1_000_000_000 + ${type}((part * 1e9).rounded())`;
  return `out.integer({ (s: Double) -> ${type} in ${nanos} }(${value}${kind === "timestamp" ? ".timeIntervalSince1970" : ""}))`;
}
