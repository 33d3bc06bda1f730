import { type Value, floatNumber } from "../../model/value.js";

/** Equal for values that Rust may be unable to tell apart: maps have no order, and a runtime may change a NaN. */
export function identityOf(value: Value): string {
  switch (value.kind) {
    case "integer":
    case "bool":
      return `${value.value}`;
    case "float":
      return `${floatNumber(value.width, value.bits)}`;
    case "string":
      return `${value.value.length}"${value.value}`;
    case "bytes":
      return `x${Buffer.from(value.value).toString("hex")}`;
    case "none":
      return "-";
    case "some":
      return `?${identityOf(value.value)}`;
    case "list":
      return keyOfAll(value.items);
    case "map":
      return `{${value.entries.map(keyOfAll).sort().join()}}`;
    case "record":
      return keyOfAll(value.fields);
    case "variant":
      return `${value.index}${keyOfAll(value.fields)}`;
    case "object":
    case "callback":
      return `#${value.serial}`;
  }
}

export function keyOfAll(values: readonly Value[]): string {
  return `[${values.map(identityOf).join()}]`;
}
