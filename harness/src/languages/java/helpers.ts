import type { Interface } from "../../model/interface.js";
import { type Direction, placedTypes } from "../../model/reach.js";
import { type Type, isLeaf, mapType, reprOf, typeSlug, wrapperOf } from "../../model/type.js";
import { distinct } from "../../support/distinct.js";
import type { JavaStyle } from "./style.js";

function unwrapped(type: Type): Type {
  return wrapperOf(type) === undefined ? type : unwrapped(reprOf(type));
}

/** What the reader and the writer of a type are named for. Where custom types show, `[Id]` and `[u32]` each need theirs. */
export function helperName(type: Type, { customField }: JavaStyle): string {
  if (customField === undefined) return typeSlug(type);
  const named = (part: Type): Type =>
    wrapperOf(part) ? { kind: "record", name: part.custom ?? `box_${typeSlug(part)}` } : part;
  return typeSlug(mapType(unwrapped(type), named));
}

/** The types that need a reader, or a writer. */
export function helperTypes(api: Interface, direction: Direction, style: JavaStyle): Type[] {
  const types = placedTypes(api).flatMap((each) => (each.direction === direction ? unwrapped(each.type) : []));
  return distinct(
    types.filter((type) => !isLeaf(type)),
    (type) => helperName(type, style),
  );
}
