import { limits } from "./limits.js";
import { lineFinder, refuse, refuseAt } from "./place.js";
import { type Document, documentSchema, formatVersion } from "./schema.js";
import { described, shaped } from "./shape.js";
import { jsonTree } from "./syntax/json.js";
import { tomlTree } from "./syntax/toml.js";
import { dataOf, isMapping } from "./syntax/tree.js";
import { yamlTree } from "./syntax/yaml.js";

/** Something in a file that the model has no exact counterpart of, and that is therefore not checked as written. */
export interface Skipped {
  readonly declaration: string;
  readonly reason: string;
  /** Set where nothing stands for it. */
  readonly isLost?: true;
}

export interface Parsed {
  readonly document: Document;
  readonly skipped: readonly Skipped[];
}

/** A generator's own kind of interface file. */
export interface InterfaceFormat {
  /** The values of `version` with which a file is read as bindcheck's own format is. */
  readonly versions: readonly string[];
  /** Converts a file that is laid out in another way. Nothing is returned for any other. */
  read(data: Readonly<Record<string, unknown>>): Parsed | undefined;
  /** Completes "bindcheck reads …". */
  readonly description: string;
}

const parsers = { yaml: yamlTree, json: jsonTree, toml: tomlTree };
export type Syntax = keyof typeof parsers;

const start = `Start with "format: ${formatVersion}", and list some "functions".`;

export function refuseSize(location: string): never {
  return refuseAt(
    location,
    `the interface is larger than ${limits.bytes / 2 ** 20} MiB. Split it, and check each part.`,
  );
}

function requireKnownVersion(data: Readonly<Record<string, unknown>>, formats: readonly InterfaceFormat[]): void {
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
  if (version !== undefined && !formats.some(({ versions }) => versions.some((known) => known === version))) {
    const readable = formats.map(({ description }) => description).join("; ") || `only "format: ${formatVersion}" here`;
    refuse(
      data,
      "version",
      `"version" is ${described(version)}, but bindcheck reads ${readable}. Convert the file to one of those.`,
    );
  }
}

/** One file's text, checked for its shape but with no name resolved. */
export function parseDocument(
  written: string,
  syntax: Syntax,
  file: string,
  formats: readonly InterfaceFormat[] = [],
): Parsed {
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
  for (const format of formats) {
    const converted = format.read(data);
    if (converted) return converted;
  }
  requireKnownVersion(data, formats);
  const document = shaped(documentSchema, data);
  if (document.format === undefined && document.version === undefined) {
    refuse(data, undefined, `the file does not say its format. Add "format: ${formatVersion}".`);
  }
  return { document, skipped: [] };
}
