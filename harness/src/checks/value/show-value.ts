import { type Field, type Interface, declared } from "../../model/interface.js";
import { type Type, isSet, partsOf, timeOf } from "../../model/type.js";
import { type Seen, floatNumber, hexBits } from "../../model/value.js";

const shownItems = 8;
const shownCharacters = 48;

export function showText(text: string, limit = shownCharacters): string {
  const characters = [...text];
  const escape = (character: string): string =>
    /["\\]/.test(character) ? `\\${character}` : `\\u{${character.codePointAt(0)?.toString(16)}}`;
  const shown = `"${characters
    .slice(0, limit)
    .join("")
    .replace(/["\\]|[^ -~]/gu, escape)}"`;
  return characters.length > limit ? `${shown}… (${Buffer.byteLength(text)} bytes)` : shown;
}

function some<T>(items: ArrayLike<T>, show: (item: T) => string): string {
  const shown = Array.from({ length: Math.min(items.length, shownItems) }, (_, at) => show(items[at] as T));
  return [...shown, ...(items.length > shownItems ? [`… ${items.length} in all`] : [])].join(", ");
}

export function showFields(api: Interface, name: string, fields: readonly Field[], values: readonly Seen[]): string {
  const shown = fields.map(
    (field, at) => `${field.name}: ${values[at] ? showValue(api, field.type, values[at]) : "?"}`,
  );
  return shown.length === 0 ? name : `${name} { ${shown.join(", ")} }`;
}

/** A value as a reader of Rust would expect it, cut short where it is long. */
export function showValue(api: Interface, type: Type, value: Seen): string {
  const [first = type, second = type] = partsOf(type);
  const name = "name" in type ? type.name : "";
  switch (value.kind) {
    case "integer": {
      const unit = { timestamp: " ns since 1970", duration: " ns", none: "" }[timeOf(type) ?? "none"];
      return `${value.value}${unit}`;
    }
    case "bool":
      return String(value.value);
    case "float": {
      const number = floatNumber(value.width, value.bits);
      return `${Object.is(number, -0) ? "-0" : number} (bits ${hexBits(value.width, value.bits)})`;
    }
    case "string":
      return showText(value.value);
    case "bytes":
      return `[${some(value.value, (byte) => `0x${byte.toString(16).padStart(2, "0")}`)}]`;
    case "none":
      return "None";
    case "some":
      return `Some(${showValue(api, first, value.value)})`;
    case "list":
      return `[${some(value.items, (item) => showValue(api, first, item))}]`;
    case "map":
      if (isSet(type)) return `{${some(value.entries, ([key]) => showValue(api, first, key))}}`;
      return `{${some(value.entries, ([key, item]) => `${showValue(api, first, key)}: ${showValue(api, second, item)}`)}}`;
    case "record":
      return showFields(api, name, declared(api.records, name).fields, value.fields);
    case "variant": {
      const variant = declared(api.enums, name).variants[value.index];
      return showFields(api, `${name}::${variant?.name}`, variant?.fields ?? [], value.fields);
    }
    case "object":
    case "callback":
      return `${name} #${value.serial}`;
    case "alien":
      return `<${value.description}>`;
  }
}
