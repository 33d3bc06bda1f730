import type { Signature } from "../../model/interface.js";
import { type Type, isNamed } from "../../model/type.js";

/** The error type of every service. */
export const statusType = "BindcheckStatus";
export const success = "BindcheckOk";

/** The name that every backend starts from: `SliceOptioni32`. */
export function nameInLibrary(type: Type): string {
  if (isNamed(type)) return type.name;
  if (type.kind === "bytes") return "Sliceu8";
  if (type.kind === "list") return `Slice${nameInLibrary(type.item)}`;
  return type.kind === "optional" ? `Option${nameInLibrary(type.inner)}` : type.kind;
}

/** Whether a member returns its service's error type, and not a value. */
export function returnsStatus({ owner, returns }: Signature): boolean {
  return owner !== undefined && (owner.role === "constructor" || returns === undefined);
}
