import type { TimeKind } from "../../model/type.js";

const epoch = "datetime.datetime.fromtimestamp(0, datetime.timezone.utc)";

export function timeFrom(kind: TimeKind, nanos: string): string {
  const distance = `datetime.timedelta(microseconds=${nanos} // 1000)`;
  return kind === "duration" ? distance : `(${epoch} + ${distance})`;
}

export function writeTime(kind: TimeKind, value: string): string {
  const [type, distance] = kind === "duration" ? ["timedelta", value] : ["datetime", `(${value} - ${epoch})`];
  return `out.expect(${value}, datetime.${type}) and out.word(${distance} // datetime.timedelta(microseconds=1) * 1000)`;
}
