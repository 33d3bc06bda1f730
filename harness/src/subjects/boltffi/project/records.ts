import { HarnessError } from "../../../support/errors.js";

/** The parts of `boltffi_ast` that are read, as serde writes them: a variant is its name, or an object with that one key. */
export type Tagged = string | { readonly [variant: string]: unknown };

export interface Named {
  readonly name: { readonly spelling: string };
  readonly doc?: string;
}

export interface FieldDef extends Named {
  readonly type_expr: Tagged;
  readonly passing?: "Value" | "Ref" | "RefMut";
  readonly default?: unknown;
}

export interface CallableDef extends Named {
  readonly receiver?: "None" | "Shared" | "Mutable" | "Owned";
  readonly execution: "Sync" | "Async";
  readonly parameters: readonly FieldDef[];
  readonly returns: Tagged;
}

export interface VariantDef extends Named {
  readonly discriminant?: number;
  readonly payload: Tagged;
}

/** Any declaration. Which keys it has goes by its record's kind. */
export interface Definition extends CallableDef {
  readonly fields?: readonly FieldDef[];
  readonly variants?: readonly VariantDef[];
  readonly methods?: readonly CallableDef[];
  readonly streams?: readonly Named[];
  readonly constants?: readonly Named[];
  readonly repr?: Tagged;
  readonly target?: Tagged;
}

/** A type that the compiler has resolved for the macro, which saw only its spelling. */
export type Slot =
  { readonly id: string } | { readonly prim: string } | { readonly shape: string; readonly args: readonly Slot[] };

/** What one use of a macro has left in the library. */
export interface SourceRecord {
  readonly kind: string;
  readonly definition: Definition;
  readonly slots: readonly Slot[];
}

const magic = "BFFISRC1";
const unknownForm = "BoltFFI's records in the library have a form that bindcheck does not know.";

export function untagged(tagged: Tagged): [variant: string, content: unknown] {
  return typeof tagged === "string" ? [tagged, undefined] : (Object.entries(tagged)[0] ?? ["", undefined]);
}

export function nameOf({ name }: Named): string {
  return name.spelling.replace(/^r#/, "");
}

/** Reads the section `.boltffisrc`, as `source_record.rs` in `boltffi_binding` lays it out. */
export function recordsIn(section: Buffer): SourceRecord[] {
  const records: SourceRecord[] = [];
  let at = 0;
  const take = (bytes: number): Buffer => {
    if (at + bytes > section.length) throw new HarnessError(unknownForm);
    return section.subarray(at, (at += bytes));
  };
  const number = (bytes: number): number => take(bytes).readUIntLE(0, bytes);
  const text = (lengthBytes: number): string => take(number(lengthBytes)).toString();
  while (at < section.length) {
    if (take(magic.length).toString() !== magic) throw new HarnessError(unknownForm);
    // The payload's length, and then the package, its version and the module.
    take(8);
    for (let skipped = 0; skipped < 3; skipped++) text(2);
    const slots = Array.from({ length: number(2) }, () => JSON.parse(text(2)) as Slot);
    const [kind, definition] = untagged(JSON.parse(text(4)) as Tagged);
    records.push({ kind, definition: definition as Definition, slots });
  }
  return records;
}
