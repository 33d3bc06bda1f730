import type { TimeKind } from "../../model/type.js";

export const timeTypeNames: Readonly<Record<TimeKind, string>> = {
  timestamp: "java.time.Instant",
  duration: "java.time.Duration",
};

/** `nanos` is a `Long`, or for a duration a `ULong`. */
export function timeFrom(kind: TimeKind, nanos: string): string {
  if (kind === "timestamp") return `java.time.Instant.EPOCH.plusNanos(${nanos})`;
  return `(${nanos}).let { java.time.Duration.ofSeconds((it / 1_000_000_000u).toLong(), (it % 1_000_000_000u).toLong()) }`;
}

export function writeTime(kind: TimeKind, value: string): string {
  const seconds = `${value}.${kind === "timestamp" ? "epochSecond" : "seconds"}.toBigInteger()`;
  return `out.word((${seconds} * 1_000_000_000.toBigInteger() + ${value}.nano.toBigInteger()).toString())`;
}
