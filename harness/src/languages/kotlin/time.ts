import type { TimeKind } from "../../model/type.js";

/** `nanos` is a `Long`, or for a duration a `ULong`. */
export function timeFrom(kind: TimeKind, nanos: string): string {
  if (kind === "timestamp") return `java.time.Instant.EPOCH.plusNanos(${nanos})`;
  return `(${nanos}).let { java.time.Duration.ofSeconds((it / 1_000_000_000u).toLong(), (it % 1_000_000_000u).toLong()) }`;
}
