import { scalarType } from "../../../../../languages/c/values.js";
import { type Type, isScalar } from "../../../../../model/type.js";
import { coreOf, symbolOf } from "../../abi.js";

/** The C type of one slot, or of one item of an array. */
export function elementType(type: Type): string {
  const core = coreOf(type);
  if (isScalar(core)) return scalarType(core.kind);
  if ("name" in core) return symbolOf(core.name) + (core.kind === "enum" ? "" : " *");
  return core.kind === "map" ? "void *" : `const ${core.kind === "string" ? "char" : "uint8_t"} *`;
}
