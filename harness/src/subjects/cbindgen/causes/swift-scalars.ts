import { type EnumDecl, type Field, type Interface, declared, isPlainEnum } from "../../../model/interface.js";
import { type Type, isArray, scalarKinds } from "../../../model/type.js";

/** A C type, and the scalars as which Swift holds a value of it. */
interface Layout {
  readonly size: number;
  readonly align: number;
  readonly scalars: readonly { readonly offset: number; readonly size: number; readonly align: number }[];
}

const word = 8;
const roundedUp = (size: number, align: number): number => Math.ceil(size / align) * align;
const scalar = (size: number): Layout => ({ size, align: size, scalars: [{ offset: 0, size, align: size }] });

function struct(members: readonly Layout[], leastAlign = 1): Layout {
  const align = Math.max(leastAlign, ...members.map((member) => member.align));
  let end = 0;
  const scalars = members.flatMap((member) => {
    const start = roundedUp(end, member.align);
    end = start + member.size;
    return member.scalars.map((each) => ({ ...each, offset: start + each.offset }));
  });
  return { size: roundedUp(end, align), align, scalars };
}

/** Swift holds a union as words, and one integer for the rest, whatever its members are. */
function union(members: readonly Layout[]): Layout {
  const align = Math.max(...members.map((member) => member.align));
  const size = roundedUp(Math.max(...members.map((member) => member.size)), align);
  const offsets = Array.from({ length: Math.ceil(size / word) }, (_, at) => at * word);
  return { size, align, scalars: offsets.map((offset) => ({ offset, size: Math.min(word, size - offset), align })) };
}

function enumLayout(api: Interface, declaration: EnumDecl): Layout {
  const tag = layoutOf(api, { kind: declaration.tag ?? "u32" });
  if (isPlainEnum(declaration)) return tag;
  const bodies = declaration.variants.map(({ fields }) => membersOf(api, fields));
  if (declaration.layout === "compact") return union(bodies.map((body) => struct([tag, ...body])));
  return struct([tag, union(bodies.map((body) => struct(body)))]);
}

function membersOf(api: Interface, fields: readonly Field[]): Layout[] {
  return fields.map(({ type }) => layoutOf(api, type));
}

function layoutOf(api: Interface, type: Type): Layout {
  if (isArray(type)) return struct(Array<Layout>(type.length).fill(layoutOf(api, type.item)));
  if (type.kind === "enum") return enumLayout(api, declared(api.enums, type.name));
  if (type.kind === "record") {
    const { fields, packed, align } = declared(api.records, type.name);
    return struct(
      membersOf(api, fields).map((member) => (packed ? { ...member, align: 1 } : member)),
      align,
    );
  }
  if (type.kind === "list" || type.kind === "bytes") return struct([scalar(word), scalar(word)]);
  if (type.kind === "bool") return scalar(1);
  return scalar(scalarKinds.some((kind) => kind === type.kind) ? Number(type.kind.slice(1)) / 8 : word);
}

/** Whether the type is returned in registers, and its scalars, each at its own alignment, lie elsewhere than in C. */
export function isMisplaced(api: Interface, type: Type): boolean {
  const { size, scalars } = layoutOf(api, type);
  const stored = struct(scalars.map((each) => scalar(2 ** Math.ceil(Math.log2(each.size))))).scalars;
  const isInRegisters = size <= 2 * word && scalars.every(({ offset, align }) => offset % align === 0);
  return isInRegisters && scalars.some(({ offset }, at) => offset !== stored[at]?.offset);
}
