import { limits } from "./limits.js";
import { flattenModules } from "./modules/flatten.js";
import { lineFinder, refuse, refuseAt } from "./place.js";
import { type Document, documentSchema, formatVersion, weaveffiSchema } from "./schema.js";
import { described, shaped } from "./shape.js";
import { jsonTree } from "./syntax/json.js";
import { tomlTree } from "./syntax/toml.js";
import { dataOf, isMapping } from "./syntax/tree.js";
import { yamlTree } from "./syntax/yaml.js";

/** Something in a file that the model has no exact counterpart of, and that is therefore not checked as written. */
export interface Skipped {
  readonly declaration: string;
  readonly reason: string;
}

export interface Parsed {
  readonly document: Document;
  readonly skipped: readonly Skipped[];
}

const parsers = { yaml: yamlTree, json: jsonTree, toml: tomlTree };
export type Syntax = keyof typeof parsers;

/** The schemas after that of WeaveFFI 0.3, whose modules mean something else. */
const laterSchema = /^0\.([4-9]|\d\d)/;

const start = `Start with "format: ${formatVersion}", and list some "functions".`;

export function refuseSize(location: string): never {
  return refuseAt(
    location,
    `the interface is larger than ${limits.bytes / 2 ** 20} MiB. Split it, and check each part.`,
  );
}

function requireKnownVersion(data: Readonly<Record<string, unknown>>): void {
  const { format, version } = data;
  if (typeof format === "number" && format > formatVersion) {
    refuse(
      data,
      "format",
      `the file is in format ${format}, and this bindcheck reads format ${formatVersion}. Upgrade bindcheck.`,
    );
  }
  if (format !== undefined && format !== formatVersion)
    refuse(data, "format", `"format" is ${described(format)}. Write the number ${formatVersion}.`);
  if (version !== undefined && version !== weaveffiSchema) {
    refuse(
      data,
      "version",
      `"version" is ${described(version)}, but bindcheck reads WeaveFFI's schema "${weaveffiSchema}", and the "modules" of WeaveFFI 0.3. Convert the file to one of those.`,
    );
  }
}

/** One file's text, checked for its shape but with no name resolved. */
export function parseDocument(written: string, syntax: Syntax, file: string): Parsed {
  if (written.length > limits.bytes) refuseSize(file);
  const text = written.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  if (text.includes("\0"))
    refuseAt(
      `${file}:${lineFinder(text)(text.indexOf("\0"))}`,
      "the file holds a NUL character, so it is not text. Save it as UTF-8.",
    );
  const data = dataOf(parsers[syntax](text, file), file);
  if (data === null || (isMapping(data) && Object.keys(data).length === 0))
    refuseAt(`${file}:1`, `the file is empty. ${start}`);
  if (!isMapping(data)) refuseAt(`${file}:1`, `the file holds ${described(data)}, not an interface. ${start}`);
  if (
    "modules" in data &&
    !("format" in data) &&
    !laterSchema.test(typeof data.version === "string" ? data.version : "")
  )
    return flattenModules(data);
  requireKnownVersion(data);
  const document = shaped(documentSchema, data);
  if (document.format === undefined && document.version === undefined) {
    refuse(data, undefined, `the file does not say its format. Add "format: ${formatVersion}".`);
  }
  return { document, skipped: [] };
}
