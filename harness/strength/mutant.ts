import { extname } from "node:path";
import { createPatch } from "diff";
import { numberedNames } from "../src/model/neutral-names.js";
import { digest } from "../src/support/digest.js";
import { distinct } from "../src/support/distinct.js";
import { sourcesAmong } from "../src/support/source-text.js";
import { operators } from "./operators.js";

/**
 * A change to one line of a generator's templates. The output differs from build to build, so the line is known by its
 * shape and that of the line before it, and every line like it is changed.
 */
export interface Mutant {
  readonly operator: string;
  readonly extension: string;
  readonly above: string;
  readonly shape: string;
}

export function idOf(mutant: Mutant): string {
  return digest(mutant).slice(0, 8);
}

const containers = "opt(?:ional)?|list|sequence|map";
const leaves = String.raw`string|bytes|bool(?:ean)?|double|float\d*|usize|(?:u?int|[iuf])\d+|(?:type)?NAME`;
/** A container's type as a part of a helper's name, as in `read_list_u8` and `FfiConverterSequenceUInt8`. */
const containerNames = new RegExp(`(?:${containers})(?:_?(?:${containers}|${leaves}))+`, "gi");

const scalarTypes = /\b(?:c_)?(?:u?int\d+(?:_t)?|bool(?:ean)?|float\d*|double|u?(?:long|short|int)|[us]?byte)\b/gi;

/** Without what a template fills in. A table of hashes would else hold most of an output's mutants. */
function shapeOf(line: string): string {
  return line
    .trim()
    .replace(/"(?:[^"\\]|\\.)+"/g, '"TEXT"')
    .replace(/(?<=\S)\s+\/\*.*\*\/$/, "")
    .replace(/(?<![\da-z])(?:0x)?[\da-f]{16}/gi, "HASH")
    .replace(numberedNames, "NAME")
    .replace(containerNames, "TYPE")
    .replace(scalarTypes, "scalar")
    .replace(/(?<![A-Za-z])[pxmPXMV]\d+/g, "name")
    .replace(/(?<!\w)-?\d+/g, "0");
}

/** Each line of code, or each of one shape, with the mutant that each operator would make of it and the line as that leaves it. */
function changesOf(path: string, text: string, only?: string): { mutant: Mutant; at: number; changed: string }[] {
  const extension = extname(path).slice(1);
  const lines = text.split("\n");
  let above = "";
  return lines.flatMap((line, at) => {
    const shape = shapeOf(line);
    if (shape === "" || /^(\/\/|\/?\*|#(?![\w.]+[( ])|""")/.test(shape)) return [];
    const site = { extension, above, shape };
    // A line that names a declaration differs from one signature to the next, and only its start is the template's.
    above = /NAME|TYPE/.test(shape) ? shape.replace(/(?<=\w)\W.*/, "") : shape;
    if (only !== undefined && shape !== only) return [];
    return operators.flatMap(({ name: operator, mutate }) => {
      const changed = mutate(line, extension);
      return changed === undefined ? [] : [{ mutant: { operator, ...site }, at, changed }];
    });
  });
}

/** Declarations for editors, and build scripts, run no call. */
function isCode(path: string, text: string): boolean {
  return (
    !/\.(d\.ts|pyi|rbs|kts|gemspec|cmake)$|Package\.swift$/.test(path) &&
    sourcesAmong(new Map([[path, text]])).length > 0
  );
}

/** Every mutant of this output, each once. */
export function mutantsOf(files: ReadonlyMap<string, string>): Mutant[] {
  const code = [...files].filter(([path, text]) => isCode(path, text)).sort(([a], [b]) => (a < b ? -1 : 1));
  return distinct(code.flatMap(([path, text]) => changesOf(path, text).map(({ mutant }) => mutant)));
}

export function mutated(path: string, text: string, wanted: Mutant): string {
  if (extname(path).slice(1) !== wanted.extension || !isCode(path, text)) return text;
  const lines = text.split("\n");
  for (const { mutant, at, changed } of changesOf(path, text, wanted.shape))
    if (mutant.operator === wanted.operator && mutant.above === wanted.above) lines[at] = changed;
  return lines.join("\n");
}

const hunksShown = 3;

/** The start of the mutant's diff in each file. */
export function changeOf(files: ReadonlyMap<string, string>, mutant: Mutant): string {
  const patches = [...files].flatMap(([path, text]) => {
    const changed = mutated(path, text, mutant);
    if (changed === text) return [];
    return createPatch(path, text, changed, "", "", { context: 20 })
      .split(/^(?=@@ )/m)
      .slice(0, 1 + hunksShown);
  });
  return patches.join("");
}
