import { isPlainDomain } from "../../languages/domains.js";
import {
  type CallbackDecl,
  type ErrorDecl,
  type Interface,
  type Param,
  type Signature,
  declared,
  isPlainEnum,
} from "../../model/interface.js";
import { wrapperOf } from "../../model/type.js";

/**
 * A flat error, of which only the message crosses, with the one variant `Message`. It stands for "throws any", in
 * functions and in callbacks, and is declared only where `hasFailureType`.
 */
export const failureType = "BindcheckFailure";

export function hasFailureType(api: Interface): boolean {
  return [...api.signatures, ...api.callbacks.flatMap(({ methods }) => methods)].some(
    ({ throws }) => throws?.kind === "any",
  );
}

/**
 * UniFFI has two kinds of callback, foreign traits and callback interfaces, with different code behind them. Where an
 * interface does not say which it means, the number of methods decides, and drawing meets both.
 */
export function isForeignTrait(callback: CallbackDecl): boolean {
  return callback.form ? callback.form === "trait" : callback.methods.length % 2 === 1;
}

export function isOfPlainEnum({ owner }: Signature, api: Interface): boolean {
  return owner?.kind === "enum" && isPlainEnum(declared(api.enums, owner.object));
}

/** The bindings take a thrown `uniffi::Enum` without fields for a flat error, whose variants hold a message. */
export function isTakenForFlat(domain: ErrorDecl): boolean {
  return domain.plain === true && isPlainDomain(domain);
}

/** From 0.32, Rust reads such a parameter in place. */
export function isByteSlice({ type, borrowed }: Param): boolean {
  return borrowed === true && type.kind === "bytes" && !wrapperOf(type);
}
