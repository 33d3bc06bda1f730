import { quoted } from "./wording.js";

/** A key whose value is undefined is left out. */
export type Data = string | number | bigint | boolean | null | readonly Data[] | Mapping;
export interface Mapping {
  readonly [key: string]: Data | undefined;
}

const width = 120;

/** Words that some YAML reader takes for a boolean, a null or a number. */
const ambiguous = /^(y|n|yes|no|on|off|true|false|null|nan|inf|infinity|[_\d]+|e\d+)$/i;

function word(text: string): string {
  return /^[A-Za-z_]\w*$/.test(text) && !ambiguous.test(text) ? text : quoted(text);
}

function numeral(number: number): string {
  if (Number.isNaN(number)) return ".nan";
  if (!Number.isFinite(number)) return number > 0 ? ".inf" : "-.inf";
  return Object.is(number, -0) ? "-0.0" : String(number);
}

const isList = (data: Data): data is readonly Data[] => Array.isArray(data);

function entriesOf(mapping: Mapping): (readonly [string, Data])[] {
  return Object.entries(mapping).flatMap(([key, value]) => (value === undefined ? [] : [[word(key), value] as const]));
}

/** The data on one line. */
export function flowText(data: Data): string {
  if (typeof data === "string") return word(data);
  if (typeof data === "number") return numeral(data);
  if (typeof data !== "object" || data === null) return String(data);
  if (isList(data)) return `[${data.map(flowText).join(", ")}]`;
  const entries = entriesOf(data).map(([key, value]) => `${key}: ${flowText(value)}`);
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** A declaration is a block. Below it, whatever fits on a line stays on one. */
function mappingLines(mapping: Mapping, indent: string): string[] {
  const isTop = indent === "";
  return entriesOf(mapping).flatMap(([key, value]) => {
    const line = `${indent}${key}: ${flowText(value)}`;
    if (
      !isList(value) ||
      key === "default" ||
      key === "order" ||
      (!isTop && line.length <= width) ||
      value.length === 0
    )
      return [line];
    const items = value.flatMap((item) => {
      const inline = `${indent}  - ${flowText(item)}`;
      if (typeof item !== "object" || item === null || isList(item) || (!isTop && inline.length <= width))
        return [inline];
      return mappingLines(item, `${indent}    `).map((each, at) =>
        at === 0 ? `${indent}  - ${each.trimStart()}` : each,
      );
    });
    return [`${indent}${key}:`, ...items];
  });
}

export function yamlText(document: Mapping): string {
  return `${mappingLines(document, "").join("\n")}\n`;
}
