import type { TimeKind } from "../../model/type.js";
import type { PythonStyle } from "./style.js";

export type TimeStyle = Pick<PythonStyle, "floatSeconds">;

const epoch = "datetime.datetime.fromtimestamp(0, datetime.timezone.utc)";

export function timeFrom(kind: TimeKind, nanos: string, style: TimeStyle): string {
  if (style.floatSeconds) return `(${nanos} / 10**9)`;
  const distance = `datetime.timedelta(microseconds=${nanos} // 1000)`;
  return kind === "duration" ? distance : `(${epoch} + ${distance})`;
}

export function writeTime(kind: TimeKind, value: string, style: TimeStyle): string {
  if (style.floatSeconds)
    return `out.expect(${value}, float) and out.word(int(${value} // 1) * 10**9 + round(${value} % 1 * 10**9))`;
  const [type, distance] = kind === "duration" ? ["timedelta", value] : ["datetime", `(${value} - ${epoch})`];
  return `out.expect(${value}, datetime.${type}) and out.word(${distance} // datetime.timedelta(microseconds=1) * 1000)`;
}
