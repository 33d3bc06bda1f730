import type { Kind } from "../../../model/cause.js";
import { type Interface, type RecordDecl, type Signature, declared } from "../../../model/interface.js";
import type { Type } from "../../../model/type.js";

/** Garbage in a call leads to whatever the memory at hand does. */
export const inCall: Kind = ({ stage, check }) => stage === "inspect" && /^(value|ownership|safety)$/.test(check);

export function formOf(api: Interface, type: Type | undefined): RecordDecl["form"] {
  return type?.kind === "record" ? declared(api.records, type.name).form : undefined;
}

export function isVec(type: Type | undefined): boolean {
  return type?.kind === "list" || type?.kind === "bytes";
}

export function isStr({ type, borrowed }: Signature["params"][number]): boolean {
  return type.kind === "string" && borrowed === true;
}

/** Such a result crosses as nothing at all. A module that only declares the struct again does not know that it is empty. */
export function returnsEmptyStruct({ returns, module }: Signature, api: Interface): boolean {
  return returns?.kind === "record" && module === undefined && declared(api.records, returns.name).fields.length === 0;
}

/** Whether its `Result` gets a C struct of its own. One of a `String` and a pointer, or nothing, needs none. */
export function hasResultStruct(signature: Signature, api: Interface): boolean {
  const { returns, throws } = signature;
  if (throws?.kind !== "any") return throws !== undefined;
  if (returns === undefined || returnsEmptyStruct(signature, api)) return false;
  return !(
    returns.kind === "string" ||
    returns.kind === "object" ||
    isVec(returns) ||
    formOf(api, returns) === "opaque"
  );
}

/** The signature with a `String` for each `&str`. */
export function withoutStr(signature: Signature): Signature {
  const params = signature.params.map((param) => {
    const { borrowed, ...owned } = param;
    return isStr(param) ? owned : param;
  });
  return { ...signature, params };
}

/** Whether the generator has no type for it in a completion callback. For a `Vec` it asks for the item's. */
export function lacksAsyncType(api: Interface, type: Type | undefined): boolean {
  if (type?.kind === "list") return lacksAsyncType(api, type.item);
  return ["optional", "enum", "object"].includes(type?.kind ?? "") || formOf(api, type) !== undefined;
}
