import { type Type, isScalar, wrapperOf } from "../../model/type.js";

/** A list of it is a Java array. */
export function isArrayItem(item: Type): boolean {
  return isScalar(item) && !wrapperOf(item) && !/^[iu]8$/.test(item.kind);
}
