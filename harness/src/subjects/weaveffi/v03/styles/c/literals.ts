import { arrayLiteral, scalarSyntax, stringLiteral } from "../../../../../languages/c/literals.js";
import { type LiteralSyntax, literal } from "../../../../../languages/literals.js";
import type { Interface } from "../../../../../model/interface.js";
import type { Type } from "../../../../../model/type.js";
import { type Value, childrenOf } from "../../../../../model/value.js";
import { HarnessError } from "../../../../../support/errors.js";
import { isByValue, symbolOf } from "../../abi.js";
import { elementType } from "./types.js";

function noLiteral(): never {
  throw new HarnessError("only scalars, enums and strings are written in one slot");
}

const slotSyntax: LiteralSyntax = {
  ...scalarSyntax,
  string: stringLiteral,
  variant: (_, variant, declaration) => `${symbolOf(declaration.name)}_${variant.name}`,
  bytes: noLiteral,
  none: noLiteral,
  some: noLiteral,
  list: noLiteral,
  map: noLiteral,
  record: noLiteral,
};

const isPlain = (type: Type): boolean => isByValue(type) || type.kind === "string";

/** The slots of an argument as source. There are none for what takes statements to make, such as a struct. */
export function writtenSlots(api: Interface, type: Type, value: Value): string[] | undefined {
  if (isPlain(type)) return [literal(api, type, value, slotSyntax)];
  if (value.kind === "bytes") return [arrayLiteral("uint8_t", [...value.value].map(String)), `${value.value.length}`];
  if (type.kind !== "list" || !isPlain(type.item)) return undefined;
  const items = childrenOf(value).map((item) => literal(api, type.item, item, slotSyntax));
  return [arrayLiteral(elementType(type.item), items), `${items.length}`];
}
