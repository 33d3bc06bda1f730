import { HarnessError } from "../../../support/errors.js";
import { type Binary, noBytes } from "./binary.js";
import { Cursor } from "./cursor.js";

// The numbers are those of the WebAssembly specification, chapter 5.
const [custom, importSection, exportSection, codeSection] = [0, 2, 7, 10];
const functionKind = 0;

function nameAt(cursor: Cursor): string {
  const length = cursor.varying();
  const start = cursor.skip(length);
  return cursor.bytes.toString("utf8", start, start + length);
}

function vector<T>(bytes: Buffer | undefined, read: (cursor: Cursor) => T): T[] {
  const cursor = new Cursor(bytes ?? Buffer.of(0), 0);
  return Array.from({ length: cursor.varying() }, () => read(cursor));
}

/** A library that the Rust linker makes imports only functions. */
function skipImport(cursor: Cursor): void {
  const name = `${nameAt(cursor)}.${nameAt(cursor)}`;
  if (cursor.fixed(1) !== functionKind) throw new HarnessError(`The module imports ${name}, which is no function.`);
  cursor.varying();
}

/** A module's exported functions. DWARF gives a function's address as the place of its body in the code section. */
export function readWasm(file: Buffer): Binary {
  const sections = new Map<number | string, Buffer>();
  for (const cursor = new Cursor(file, 8); cursor.at < file.length;) {
    const id = cursor.fixed(1);
    const end = cursor.varying() + cursor.at;
    sections.set(id === custom ? nameAt(cursor) : id, file.subarray(cursor.at, end));
    cursor.at = end;
  }
  const bodies = vector(sections.get(codeSection), (cursor) => cursor.skip(cursor.varying()));
  // Imported functions are numbered first.
  const imported = vector(sections.get(importSection), skipImport).length;
  const exports = vector(sections.get(exportSection), (cursor) => ({
    name: nameAt(cursor),
    kind: cursor.fixed(1),
    index: cursor.varying(),
  }))
    .filter(({ kind }) => kind === functionKind)
    .map(({ name, index }) => [name, bodies[index - imported] ?? -1] as const);
  return { section: (name) => sections.get(name) ?? noBytes, exports: new Map(exports) };
}
