import type { Limit } from "../../languages/consumer.js";
import { recursiveTypes } from "../../model/features.js";
import type { Interface, Signature } from "../../model/interface.js";
import { placedTypes } from "../../model/reach.js";
import { type Type, isArray, scalarKinds } from "../../model/type.js";
import { type Value, floatNumber } from "../../model/value.js";

/** Whether the type is or holds a string, bytes or a list, or one of `others`. */
function holdsPointer(api: Interface, returns: Type, others: readonly Type["kind"][]): boolean {
  const kinds = ["string", "bytes", "list", ...others];
  const parts = placedTypes(api, [{ name: "holder", params: [], returns }]);
  return parts.some(({ type }) => kinds.includes(type.kind) && !isArray(type));
}

function isLiteral(type: Type, value: Value | undefined): boolean {
  const isFinite = value?.kind !== "float" || Number.isFinite(floatNumber(value.width, value.bits));
  return isFinite && type.custom === undefined && scalarKinds.some((kind) => kind === type.kind);
}

/** For `Capabilities.omits`. `pointers` are the further kinds of type that the subject's crate spells as a pointer. */
export function beyondPlainC(
  signature: Signature,
  api: Interface,
  pointers: readonly Type["kind"][] = [],
): string | undefined {
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  if (api.callbacks.some((callback) => callback.methods.length === 0))
    return "a callback with no method, since it is a function pointer for each";
  if (methods.some(({ params }) => params.some((param) => param.borrowed || param.constant)))
    return "references or constants as the parameters of a callback";
  if (methods.some(({ returns }) => returns && holdsPointer(api, returns, pointers)))
    return "a pointer that a callback returns, since nothing says how long it must last";
  const passed = [signature, ...methods].flatMap(({ params, returns }) => [...params.map((p) => p.type), returns]);
  if (passed.some((type) => type && isArray(type)))
    return "an array as a parameter or a result, which C cannot pass by value";
  if (signature.params.some((param) => param.constant && !isLiteral(param.type, param.default)))
    return "constants other than finite numbers and bools";
  const recursive = recursiveTypes(api);
  const isEndless = api.records.some(({ name, generic }) => generic && recursive.has(name));
  return isEndless ? "a generic record that contains itself, since it is named by an alias" : undefined;
}

/** Replaces the characters that the subject's strings cannot hold. */
export function stringsWithout(characters: RegExp, reason: string): Limit {
  return {
    reason,
    adapt(value) {
      if (value.kind !== "string") return value;
      const text = value.value.replace(characters, "?");
      return text === value.value ? value : { kind: "string", value: text };
    },
  };
}
