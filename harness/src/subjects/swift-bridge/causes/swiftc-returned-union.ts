import { type Field, type Interface, declared } from "../../../model/interface.js";
import type { Type } from "../../../model/type.js";
import { type Cause, types } from "../../cause-kit.js";
import { inCall } from "./triggers.js";

interface Layout {
  readonly size: number;
  readonly alignment: number;
  /** The offsets of the unions of more than four bytes in it. */
  readonly unions: readonly number[];
}

const scalar = (size: number): Layout => ({ size, alignment: size, unions: [] });
const roundedUp = (size: number, alignment: number): number => Math.ceil(size / alignment) * alignment;

function struct(members: readonly Layout[]): Layout {
  const alignment = Math.max(1, ...members.map((each) => each.alignment));
  const unions: number[] = [];
  let end = 0;
  for (const member of members) {
    const start = roundedUp(end, member.alignment);
    unions.push(...member.unions.map((offset) => start + offset));
    end = start + member.size;
  }
  return { size: roundedUp(Math.max(1, end), alignment), alignment, unions };
}

/** As the header declares it. */
function layoutOf(api: Interface, type: Type): Layout {
  const body = ({ fields }: { fields: readonly Field[] }): Layout =>
    struct(fields.map((field) => layoutOf(api, field.type)));
  if (type.kind === "bool") return scalar(1);
  if (type.kind === "record") return body(declared(api.records, type.name));
  if (type.kind === "optional") {
    const isPointer = ["string", "bytes", "list"].includes(type.inner.kind);
    return isPointer ? scalar(8) : struct([scalar(1), layoutOf(api, type.inner)]);
  }
  if (type.kind !== "enum") return scalar(/^[iuf]\d+$/.test(type.kind) ? Number(type.kind.slice(1)) / 8 : 8);
  const bodies = declared(api.enums, type.name)
    .variants.filter(({ fields }) => fields.length > 0)
    .map(body);
  if (bodies.length === 0) return scalar(4);
  const alignment = Math.max(...bodies.map((each) => each.alignment));
  const size = roundedUp(Math.max(...bodies.map((each) => each.size)), alignment);
  return struct([scalar(4), { size, alignment, unions: size > 4 ? [0] : [] }]);
}

export const swiftcReturnedUnion: Cause = {
  id: "swiftc-returned-union",
  title: "A small enum with data that Swift returns to Rust arrives with its fields misplaced",
  severity: "wrong-value",
  explanation:
    "The fault is the Swift 6.0.3 compiler's, and shows with C and Swift alone. When a function that C calls " +
    "returns a 12-byte struct with a union in it, Swift stores it as an `i32` and an aligned `i64`, and the union " +
    "arrives four bytes late.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: types(({ api, type, slots }) => {
      if (slots.at(-1) !== "callback-result") return undefined;
      // Anything larger is returned through memory.
      const { size, unions } = layoutOf(api, type);
      return size <= 16 && unions.includes(4) ? { kind: "i32" } : undefined;
    }),
    fails: inCall,
  },
  witnesses: { swift: ["56e05981", "d88c7d5a"] },
};
