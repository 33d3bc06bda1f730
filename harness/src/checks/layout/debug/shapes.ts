import { type Prototype, type Shape, nothing, sizeOf } from "../../../model/layout/shape.js";
import { Memo } from "../../../support/memo.js";
import { type Dwarf, type Entry, tags } from "./dwarf.js";

/** Enough to reach from a callback's table, through a method, to what the method's own callback receives. */
const pointersFollowed = 5;
const encodings = { bool: 2, float: 4, signed: 5, signedChar: 6 } as const;

function childrenOf(entry: Entry, tag: number): Entry[] {
  return entry.children.filter((child) => child.tag === tag);
}

/** Reads the types of rustc and of clang in the same way. */
export class Shapes {
  private readonly known = new Memo<Entry, Memo<number, Shape>>();

  constructor(
    private readonly dwarf: Dwarf,
    /** For structs whose entries do not give theirs. */
    private readonly alignments: ReadonlyMap<Entry | undefined, number | undefined> = new Map(),
    /** For structs that go by another name than their entries give. */
    private readonly names: ReadonlyMap<Entry | undefined, string> = new Map(),
  ) {}

  prototype(entry: Entry, depth = 0): Prototype {
    const params = childrenOf(this.dwarf.originOf(entry), tags.parameter).map((each) => this.typeOf(each, depth));
    return { kind: "function", params, result: this.typeOf(entry, depth) };
  }

  typeOf(entry: Entry, depth = 0): Shape {
    const type = this.dwarf.typeOf(entry);
    return type === undefined ? nothing : this.shapeOf(type, depth);
  }

  shapeOf(type: Entry, depth = 0): Shape {
    return this.known.get(type, () => new Memo()).get(depth, () => this.read(type, depth));
  }

  private read(type: Entry, depth: number): Shape {
    const { size = 0 } = type;
    const name = this.dwarf.nameOf(type);
    switch (type.tag) {
      case tags.pointer:
      case tags.reference:
        return {
          kind: "pointer",
          size: this.dwarf.addressBytes,
          target: depth < pointersFollowed ? this.typeOf(type, depth + 1) : nothing,
        };
      case tags.functionType:
        return this.prototype(type, depth);
      case tags.array: {
        const counts = childrenOf(type, tags.subrange).map(({ last = -1, count = last + 1 }) => count);
        return { kind: "block", size: counts.reduce((all, count) => all * count, sizeOf(this.typeOf(type, depth))) };
      }
      case tags.enumeration:
        // A C compiler picks an enum's sign as it likes.
        return name === "c_void" ? nothing : { kind: "integer", size };
      case tags.base:
        return scalar(name, size, type.encoding);
      default:
        return size === 0 ? nothing : this.compound(type, size, depth);
    }
  }

  private compound(type: Entry, size: number, depth: number): Shape {
    const variants = childrenOf(type, tags.variantPart).flatMap((part) => childrenOf(part, tags.variant));
    const payloads = variants.flatMap(({ children }) => children).flatMap((each) => this.dwarf.typeOf(each) ?? []);
    const fields = (variants.length > 0 ? payloads : [type])
      .flatMap((holder) => childrenOf(holder, tags.member))
      // A static member of a C++ struct has no place in it.
      .filter(({ offset }) => offset !== undefined || type.tag === tags.union)
      .map((each) => ({ name: this.dwarf.nameOf(each), offset: each.offset ?? 0, shape: this.typeOf(each, depth) }))
      .filter(({ shape }) => sizeOf(shape) > 0);
    const name = this.names.get(type) ?? this.dwarf.nameOf(type);
    if (type.tag === tags.struct && variants.length === 0)
      return { kind: "struct", name, size, align: this.alignments.get(type) ?? type.align, fields };
    // `Option` of a function pointer and `MaybeUninit` are laid out as the one thing that they hold.
    const [only] = fields;
    return only && fields.length === 1 && sizeOf(only.shape) === size ? only.shape : { kind: "block", size };
  }
}

function scalar(name: string, size: number, encoding: number | undefined): Shape {
  if (size === 0) return nothing;
  if (encoding === encodings.bool) return { kind: "bool", size };
  if (encoding === encodings.float) return { kind: "float", size };
  const signed = encoding === encodings.signed || encoding === encodings.signedChar;
  return { kind: "integer", size, signed, ...(/^[iu]size$/.test(name) && { address: true }) };
}
