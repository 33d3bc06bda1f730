import type { Param, Signature } from "../../../model/interface.js";

export function isByteSlice({ type, borrowed }: Param): boolean {
  return borrowed === true && type.kind === "bytes" && type.custom === undefined;
}

/** The signature with a `Vec<u8>` for each `&[u8]`, if it has any. */
export function withOwnedBytes(signature: Signature): Signature | undefined {
  const params = signature.params.map((param) => {
    const { borrowed, ...owned } = param;
    return isByteSlice(param) ? owned : param;
  });
  return signature.params.some(isByteSlice) ? { ...signature, params } : undefined;
}
