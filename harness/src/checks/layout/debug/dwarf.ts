import { HarnessError, present } from "../../../support/errors.js";
import { type Binary, textAt } from "./binary.js";
import { Cursor } from "./cursor.js";

// The numbers are those of the DWARF 4 standard, chapter 7.
// prettier-ignore
export const tags = {
  array: 0x01, enumeration: 0x04, parameter: 0x05, member: 0x0d, pointer: 0x0f, reference: 0x10, struct: 0x13,
  functionType: 0x15, typedef: 0x16, union: 0x17, variant: 0x19, subrange: 0x21, base: 0x24, const: 0x26,
  function: 0x2e, variantPart: 0x33, variable: 0x34, volatile: 0x35, restrict: 0x37, atomic: 0x47,
} as const;

// prettier-ignore
const attributes = new Map<number, keyof Attributes>([
  [0x03, "name"], [0x0b, "size"], [0x11, "address"], [0x31, "origin"], [0x2f, "last"], [0x37, "count"], [0x38, "offset"],
  [0x3e, "encoding"], [0x47, "origin"], [0x49, "type"], [0x88, "align"],
]);

/** `type` and `origin` are the places of other entries. `name` is the place of a text: see `Dwarf.nameOf`. */
type Attributes = Partial<
  Record<"name" | "size" | "address" | "origin" | "count" | "last" | "offset" | "encoding" | "type" | "align", number>
>;

export interface Entry extends Attributes {
  readonly tag: number;
  readonly children: Entry[];
}

interface Abbreviation {
  readonly tag: number;
  readonly hasChildren: boolean;
  readonly forms: readonly (readonly [keyof Attributes | undefined, number])[];
}

function readAbbreviations(cursor: Cursor): Map<number, Abbreviation> {
  const table = new Map<number, Abbreviation>();
  for (let code = cursor.varying(); code !== 0; code = cursor.varying()) {
    const [tag, hasChildren] = [cursor.varying(), cursor.fixed(1) !== 0];
    const forms: [keyof Attributes | undefined, number][] = [];
    for (let name = cursor.varying(), form; (form = cursor.varying()) !== 0; name = cursor.varying())
      forms.push([attributes.get(name), form]);
    table.set(code, { tag, hasChildren, forms });
  }
  return table;
}

/** A text that stands in the entry itself is given as its negated place. */
// prettier-ignore
function readValue(cursor: Cursor, form: number, unit: number, addressBytes: number): number {
  switch (form) {
    case 0x0b: case 0x0c: return cursor.fixed(1);
    case 0x05: return cursor.fixed(2);
    case 0x06: case 0x0e: case 0x10: case 0x17: return cursor.fixed(4);
    case 0x01: return cursor.fixed(addressBytes);
    case 0x07: case 0x20: return cursor.fixed(8);
    case 0x0d: case 0x0f: return cursor.varying();
    case 0x11: case 0x12: case 0x13: case 0x14: return unit + cursor.fixed(1 << (form - 0x11));
    case 0x15: return unit + cursor.varying();
    case 0x08: return -cursor.skip(cursor.bytes.indexOf(0, cursor.at) + 1 - cursor.at);
    case 0x0a: return cursor.skip(cursor.fixed(1));
    case 0x03: return cursor.skip(cursor.fixed(2));
    case 0x04: return cursor.skip(cursor.fixed(4));
    case 0x09: case 0x18: return cursor.skip(cursor.varying());
    case 0x19: return 1;
    default: throw new HarnessError(`The debug information has the form 0x${form.toString(16)}, which is not DWARF 4.`);
  }
}

const wantedTags = new Set<number>(Object.values(tags));

/**
 * The types and functions in a library's debug information. It is read here because a large batch has about a million
 * entries, and printing them with readelf takes far longer than reading them.
 */
export class Dwarf {
  readonly entries = new Map<number, Entry>();
  addressBytes = 8;
  private readonly info: Buffer;
  private readonly texts: Buffer;

  constructor(binary: Binary) {
    this.info = binary.section(".debug_info");
    this.texts = binary.section(".debug_str");
    const cursor = new Cursor(this.info, 0);
    while (cursor.at < this.info.length) {
      const unit = cursor.at;
      const end = cursor.fixed(4) + cursor.at;
      // The C runtime's start-up files may bring units of a later version.
      if (cursor.fixed(2) === 4) {
        const table = readAbbreviations(new Cursor(binary.section(".debug_abbrev"), cursor.fixed(4)));
        this.addressBytes = cursor.fixed(1);
        this.readUnit(cursor, table, unit, end);
      }
      cursor.at = end;
    }
  }

  private readUnit(cursor: Cursor, table: ReadonlyMap<number, Abbreviation>, unit: number, end: number): void {
    const parents: Entry[] = [];
    while (cursor.at < end) {
      const place = cursor.at;
      const code = cursor.varying();
      if (code === 0) {
        parents.pop();
        continue;
      }
      const { tag, hasChildren, forms } = present(table.get(code), "an abbreviation in the debug information");
      const entry: Entry = { tag, children: [] };
      for (const [name, form] of forms) {
        const value = readValue(cursor, form, unit, this.addressBytes);
        if (name) entry[name] = value;
      }
      if (wantedTags.has(tag)) {
        this.entries.set(place, entry);
        parents.at(-1)?.children.push(entry);
      }
      if (hasChildren) parents.push(entry);
    }
  }

  nameOf({ name }: Entry): string {
    if (name === undefined) return "";
    return name < 0 ? textAt(this.info, -name) : textAt(this.texts, name);
  }

  /** The entry that describes one which is only its instance or, as for a method, its definition. Or else itself. */
  originOf(entry: Entry): Entry {
    const origin = this.entries.get(entry.origin ?? -1);
    return origin ? this.originOf(origin) : entry;
  }

  /** Without qualifiers and aliases. Nothing stands for `void`. */
  typeOf(entry: Entry): Entry | undefined {
    const type = this.entries.get(this.originOf(entry).type ?? -1);
    const aliases: readonly number[] = [tags.typedef, tags.const, tags.volatile, tags.restrict, tags.atomic];
    return type && aliases.includes(type.tag) ? this.typeOf(type) : type;
  }
}
